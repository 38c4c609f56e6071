import { queryAll } from '../lookup/tree.js'

/** The root, if it is an element, and all below it, open shadow roots included. */
export const elementsIn = (root: ParentNode): Element[] =>
  [...('localName' in root ? [root as Element] : []), ...queryAll(root, '*')].flatMap((element) =>
    element.shadowRoot ? [element, ...elementsIn(element.shadowRoot)] : element,
  )

/** A short name for messages, such as `<form id="signup">`. */
export function nameOf(element: Element): string {
  // Avoids `element.id`, which on a form is the field of that name.
  const id = element.getAttribute('id')
  return `<${element.localName}${id ? ` id="${id}"` : ''}>`
}
