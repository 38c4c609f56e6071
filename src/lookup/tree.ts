/** Not `node.contains`, which on a form is the field of that name, if it has one. */
export const holds = (node: Node, other: Node): boolean => Node.prototype.contains.call(node, other)

export const elementsIn = (root: Element): Element[] => [root, ...root.querySelectorAll('*')]

export const isElement = (node: unknown): node is Element => node instanceof Element

export const isForm = (node: unknown): node is HTMLFormElement => node instanceof HTMLFormElement

export const hasLeftPage = (node: unknown): boolean => (node as Node | null)?.isConnected === false

/** An element and its ancestors, the nearest first. */
export function selfAndAncestors(element: Element | null): Element[] {
  const elements = []
  for (; element; element = element.parentElement) elements.push(element)
  return elements
}
