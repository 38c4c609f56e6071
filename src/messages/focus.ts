// When the element that has the focus goes away, a keyboard user is left at the top of the page. This moves the focus
// back to where they were working.
import { contains, methodsOf, placeOf, rootOf, selfAndAncestors, type Place } from '../lookup/tree.js'

/** The element and its ancestors inside `<body>`, the nearest first. */
export const placesUpFrom = (element: Element): Place[] =>
  selfAndAncestors(element)
    .filter((one) => !contains(one, document.body))
    .map(placeOf)

function focus(element: HTMLElement): boolean {
  methodsOf(element).focus.call(element, { preventScroll: true })
  return (rootOf(element) as Document).activeElement === element
}

/** A form or a panel takes the focus only with a `tabindex`. It gets one for as long as it has the focus. */
function takesFocus(place: Place): boolean {
  const element = place() as HTMLElement | null
  if (!element || focus(element)) return !!element
  if (element.hasAttribute('tabindex')) return false
  const removeTabindex = (): void => element.removeAttribute('tabindex')
  element.setAttribute('tabindex', '-1')
  const hasFocus = focus(element)
  if (hasFocus) element.addEventListener('blur', removeTabindex, { once: true })
  else removeTabindex()
  return hasFocus
}

/** Focuses the first of the places that can take the focus. */
export function moveFocusTo(places: Place[]): void {
  // htmx 4 has yet to enable the elements that it disabled for the request.
  queueMicrotask(() => places.some(takesFocus))
}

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
