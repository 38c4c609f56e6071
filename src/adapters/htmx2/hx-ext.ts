import { NAME } from '../../htmx/name.js'
import { attributeOf } from '../../lookup/names.js'
import { closest } from '../../lookup/tree.js'

/**
 * Whether the nearest `hx-ext` that names this extension turns it on, or off by `ignore:`. Returns nothing if none
 * names it.
 */
export function isSwitchedOn(element: Element | null): boolean | undefined {
  const holder = element && closest(element, '[hx-ext],[data-hx-ext]')
  if (!holder) return
  // Split as htmx does it: only at commas, with spaces dropped.
  const names = attributeOf(holder, 'ext').replaceAll(' ', '').split(',')
  const name = names.find((one) => one === NAME || one === `ignore:${NAME}`)
  return name ? name === NAME : isSwitchedOn(holder.parentElement)
}
