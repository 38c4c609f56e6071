import { NAME } from '../../htmx/name.js'
import { attributeOf } from '../../lookup/names.js'
import { closest } from '../../lookup/tree.js'

/** What the nearest `hx-ext` that names us says: on, or off by `ignore:`. Nothing if none does. */
export function isSwitchedOn(element: Element | null): boolean | undefined {
  const holder = element && closest(element, '[hx-ext],[data-hx-ext]')
  if (!holder) return
  // Split as htmx does it: only at commas, with spaces dropped.
  const names = attributeOf(holder, 'ext').replaceAll(' ', '').split(',')
  const name = names.find((one) => one === NAME || one === `ignore:${NAME}`)
  return name ? name === NAME : isSwitchedOn(holder.parentElement)
}
