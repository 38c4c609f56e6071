import { fillInDefaults } from '../config.js'
import { extendHtmx2 } from './htmx2.js'
import type { Htmx2 } from './htmx2-types.js'
import { extendHtmx4 } from './htmx4.js'
import type { Htmx4 } from './htmx4-types.js'

export type Core = Htmx2 | Htmx4

export const isHtmx4 = (htmx: Core): htmx is Htmx4 => !!(htmx as Partial<Htmx4>).registerExtension

export const extend = (htmx: Core): void => {
  fillInDefaults(htmx.config as Record<string, unknown>)
  if (isHtmx4(htmx)) extendHtmx4(htmx)
  else extendHtmx2(htmx)
}
