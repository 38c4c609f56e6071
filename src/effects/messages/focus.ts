// Where the focus goes when a message that has it is hidden.
import { contains } from '../../lookup/tree.js'
import { moveFocusTo, placeOf, placesUpFrom, type Place } from '../focus.js'

const cameFrom = new WeakMap<Element, Place>()
const aroundSource = new WeakMap<Element, Place[]>()

function noteFocus(this: Element, event: Event): void {
  const from = (event as FocusEvent).relatedTarget as Element | null
  if (from && !contains(this, from)) cameFrom.set(this, placeOf(from))
}

export function watchFocus(message: Element, source: Element): void {
  aroundSource.set(message, placesUpFrom(source))
  message.addEventListener('focusin', noteFocus)
}

/** Moves the focus to where it came from, or else to the element that made the request or to one around it. */
export function giveFocusBack(message: Element): void {
  moveFocusTo([cameFrom.get(message), aroundSource.get(message)].flat().filter((place) => !!place))
}

/** Call this just before the message is hidden. */
export function releaseFocus(message: Element): void {
  if (contains(message, document.activeElement!)) giveFocusBack(message)
  cameFrom.delete(message)
}
