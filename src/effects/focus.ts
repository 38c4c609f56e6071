// When the element that has the focus goes away, a keyboard user is left at the top of the page. This moves the focus
// back to where they were working.
import { contains, hasLeftPage, methodsOf, rootOf, selfAndAncestors } from '../lookup/tree.js'

/** Finds an element, or what a swap has put in its place under the same `id`. */
export type Place = () => Element | null

const placeFor =
  (reference: WeakRef<Element>, id: string | null): Place =>
  () => {
    const element = reference.deref()
    return element && !hasLeftPage(element) ? element : document.getElementById(id ?? '')
  }

export const placeOf = (element: Element): Place => placeFor(new WeakRef(element), element.getAttribute('id'))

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
