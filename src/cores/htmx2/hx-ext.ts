import { attributeOf } from '../../lookup/names.js'
import { NAME } from '../../setup/name.js'

/** An `hx-ext` that turns the extension on, or off by `ignore:`. */
export interface Switch {
  holder: Element
  isOn: boolean
}

export function nearestSwitch(element: Element | null): Switch | undefined {
  if (!element) return
  // Split as htmx does it: only at commas, with spaces dropped.
  const names = attributeOf(element, 'hx-ext').replaceAll(' ', '').split(',')
  const name = names.find((one) => one === NAME || one === `ignore:${NAME}`)
  return name ? { holder: element, isOn: name === NAME } : nearestSwitch(element.parentElement)
}
