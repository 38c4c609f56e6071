// Applies `hx-clear-*` on htmx 1.9 and 2. They still read the page after their last hook before a swap, so some nodes
// must stay a little longer.
import { contains } from '../../lookup/tree.js'
import type { Htmx2 } from './types.js'

export function clear({ config }: Htmx2, element: Element, source: Element, target: Element | null): void {
  const nodes = [...element.childNodes]
  function removeAll(which: Node[]): void {
    for (const node of which) if (node.parentNode === element) element.removeChild(node)
  }
  // During the swap, htmx reads the attributes that the source inherits. So the child that contains the source is
  // removed last.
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

/**
 * htmx takes its snapshot for the Back button between the swap event and the swap. That snapshot must show the page
 * before it was cleared.
 */
function aroundSnapshot(before: () => void, after: () => void): void {
  document.addEventListener('htmx:beforeHistorySave', before, true)
  document.addEventListener('htmx:historyItemCreated', after, true)
  queueMicrotask(() => {
    document.removeEventListener('htmx:beforeHistorySave', before, true)
    document.removeEventListener('htmx:historyItemCreated', after, true)
  })
}

/**
 * `swap:` and view transitions delay the swap. No event is sure to follow it, so this waits for the target to lose
 * htmx's swapping class.
 */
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
