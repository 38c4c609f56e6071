// Remembers the content of nodes, and later puts the same nodes back, whatever a swap or a morph has done since.

/** For each node its children, or its text if it is a text node. */
export type KeptContent = Map<Node, Node[] | string>

const contentOf = (node: Node): Node[] | string => node.nodeValue ?? [...node.childNodes]

export function keep(kept: KeptContent, node: Node): void {
  if (!kept.has(node)) kept.set(node, contentOf(node))
}

export function keepWhole(kept: KeptContent, node: Node): void {
  keep(kept, node)
  for (const child of node.childNodes) keepWhole(kept, child)
}

const hasChildren = ({ childNodes }: Node, children: Node[]): boolean =>
  childNodes.length === children.length && children.every((child, index) => child === childNodes[index])

/** Returns the content that it replaced. Unchanged nodes are left alone, so they keep the focus. */
export function restoreContent(kept: KeptContent): KeptContent {
  const replaced: KeptContent = new Map()
  for (const [node, content] of kept) {
    const isText = typeof content === 'string'
    if (isText ? node.nodeValue === content : hasChildren(node, content)) continue
    keep(replaced, node)
    if (isText) node.nodeValue = content
    else (node as Element).replaceChildren(...content)
  }
  return replaced
}
