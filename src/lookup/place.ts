// Refers to an element without keeping it in memory.
import { hasLeftPage } from './tree.js'

/** Finds an element, or what a swap has put in its place under the same `id`. */
export type Place = () => Element | null

const placeFor =
  (reference: WeakRef<Element>, id: string | null): Place =>
  () => {
    const element = reference.deref()
    return element && !hasLeftPage(element) ? element : document.getElementById(id ?? '')
  }

export const placeOf = (element: Element): Place => placeFor(new WeakRef(element), element.getAttribute('id'))
