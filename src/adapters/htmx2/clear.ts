// htmx 1.9 and 2 still read the page after their last hook before a swap, so emptying an element takes some care.
import { contains } from '../../lookup/tree.js'
import type { Htmx2 } from './types.js'

export function clear({ config }: Htmx2, element: Element, source: Element, target: Element | null): void {
  const nodes = [...element.childNodes]
  function removeAll(which: Node[]): void {
    for (const node of which) if (node.parentNode === element) element.removeChild(node)
  }
  // htmx reads what the source inherits as it swaps, so the node that holds the source goes afterwards.
  const holder = nodes.find((node) => contains(node, source))
  const others = nodes.filter((node) => node !== holder)
  function putBack(): void {
    let next: Node | null = null
    for (const node of [...nodes].reverse()) next = node === holder ? node : element.insertBefore(node, next)
  }

  removeAll(others)
  if (config.historyCacheSize > 0) aroundSnapshot(putBack, () => removeAll(others))
  afterSwap(target, config.swappingClass, () => removeAll(nodes))
}

/** The snapshot for the Back button, if htmx takes one for this response, comes between the swap event and the swap. */
function aroundSnapshot(before: () => void, after: () => void): void {
  document.addEventListener('htmx:beforeHistorySave', before, true)
  document.addEventListener('htmx:historyItemCreated', after, true)
  queueMicrotask(() => {
    document.removeEventListener('htmx:beforeHistorySave', before, true)
    document.removeEventListener('htmx:historyItemCreated', after, true)
  })
}

/** `swap:` and view transitions put the swap off. No event is sure to follow it, but the target always loses its class. */
function afterSwap(target: Element | null, swappingClass: string, then: () => void): void {
  const observer = new MutationObserver(check)
  function check(): void {
    if (target?.classList.contains(swappingClass))
      return observer.observe(target, { attributeFilter: ['class'], attributes: true })
    observer.disconnect()
    then()
  }
  queueMicrotask(check)
}
