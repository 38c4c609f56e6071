// Walks and searches the DOM. A form's field hides the property that has its name, so `form.matches` may be an
// <input>. Use these functions for any element that may be a form.

export const isElement = (node: unknown): node is Element => node instanceof Element

export const isForm = (node: unknown): node is HTMLFormElement => node instanceof HTMLFormElement

/** The object on which the element's methods are sure to be the DOM's own. */
export const methodsOf = <Kind extends Node>(node: Kind): Kind =>
  isForm(node) ? (HTMLFormElement.prototype as Node as Kind) : node

export const contains = (node: Node, other: Node): boolean => methodsOf(node).contains.call(node, other)

export const matches = (element: Element, selector: string): boolean =>
  methodsOf(element).matches.call(element, selector)

export const closest = (element: Element, selector: string): Element | null =>
  methodsOf(element).closest.call(element, selector)

export const queryAll = (root: ParentNode, selector: string): Element[] => [
  ...methodsOf(root).querySelectorAll.call(root, selector),
]

export const rootOf = (element: Element): ParentNode => methodsOf(element).getRootNode.call(element) as ParentNode

// The next two run for every ancestor of every request's element, where `methodsOf` would take twice as long.

export const attributeNamesOf = (element: Element): string[] =>
  typeof element.getAttributeNames === 'function'
    ? element.getAttributeNames()
    : Element.prototype.getAttributeNames.call(element)

export function parentOf(element: Element): Element | null {
  const { parentElement, parentNode } = element
  return parentElement === parentNode ? parentElement : Reflect.get(Node.prototype, 'parentElement', element)
}

export const hasLeftPage = (element: Element): boolean => !Reflect.get(methodsOf(element), 'isConnected', element)

/** Older browsers lack `checkVisibility`. */
export function isVisible(element: Element): boolean {
  const { checkVisibility, getClientRects } = methodsOf(element)
  return checkVisibility?.call(element, { visibilityProperty: true }) ?? getClientRects.call(element).length > 0
}

export const elementsIn = (root: Element): Element[] => [root, ...queryAll(root, '*')]

/** An element and its ancestors, the nearest first. */
export function selfAndAncestors(element: Element | null): Element[] {
  const elements = []
  for (; element; element = parentOf(element)) elements.push(element)
  return elements
}

/** Finds an element, or what a swap has put in its place under the same `id`, without keeping it in memory. */
export type Place = () => Element | null

const placeFor =
  (reference: WeakRef<Element>, id: string | null): Place =>
  () => {
    const element = reference.deref()
    return element && !hasLeftPage(element) ? element : document.getElementById(id ?? '')
  }

export const placeOf = (element: Element): Place => placeFor(new WeakRef(element), element.getAttribute('id'))
