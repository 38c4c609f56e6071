export function clear(elements: Element[], source: Element): void {
  for (const node of elements.flatMap((element) => [...element.childNodes])) {
    // htmx has yet to read what the source inherits, so a node that holds the source goes last.
    if (node.contains(source)) queueMicrotask(() => node.remove())
    else node.remove()
  }
}
