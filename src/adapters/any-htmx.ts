import type { Htmx2 } from './htmx2/types.js'
import type { Htmx4 } from './htmx4/types.js'

export type AnyHtmx = Htmx2 | Htmx4

export const isHtmx4 = (htmx: AnyHtmx): htmx is Htmx4 => 'registerExtension' in htmx

export const isHtmx = (candidate: unknown): candidate is AnyHtmx =>
  !!(candidate as Partial<AnyHtmx> | undefined)?.version
