/** Not `node.contains`, which on a form is the field of that name, if it has one. */
export const holds = (node: Node, other: Node): boolean => Node.prototype.contains.call(node, other)

export const elementsIn = (root: Element): Element[] => [root, ...root.querySelectorAll('*')]
