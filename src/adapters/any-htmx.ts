import type { Htmx2 } from './htmx2/types.js'
import type { Htmx4 } from './htmx4/types.js'

export type AnyHtmx = Htmx2 | Htmx4

export const isHtmx4 = (htmx: AnyHtmx): htmx is Htmx4 => 'registerExtension' in htmx

export function isHtmx(candidate: unknown): candidate is AnyHtmx {
  const { config, defineExtension, registerExtension } = (candidate ?? {}) as Partial<Htmx2 & Htmx4>
  return !!config && !!(defineExtension ?? registerExtension)
}
