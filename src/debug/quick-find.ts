// For `next X` and `previous X`, htmx compares the source with every match. Auditing a long table that way takes
// minutes.
import { memoize } from '../lookup/maps.js'
import { contains, queryAll, rootOf } from '../lookup/tree.js'
import type { CoreView } from './core-view.js'

/** The index of the first item that passes, in a list whose passing items all come last. */
function firstPassing(items: Element[], passes: (item: Element) => boolean): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (passes(items[middle])) high = middle
    else low = middle + 1
  }
  return low
}

/** The same view with a faster `find`, which is valid only while the page does not change. */
export function withQuickFind(core: CoreView): CoreView {
  const matchesIn = memoize((root: ParentNode) => memoize((css: string) => queryAll(root, css)))
  const placesIn = memoize((root: ParentNode) => new Map(matchesIn(root)('*').map((one, place) => [one, place])))

  function find(from: Element, selector: string): unknown {
    const [, direction, css] = /^(next|previous) ([^,<]+)$/.exec(selector) ?? []
    if (!direction) return core.find(from, selector)
    const root = rootOf(from)
    const [matches, places] = [matchesIn(root)(css), placesIn(root)]
    const step = direction === 'next' ? 1 : -1
    let index = firstPassing(matches, (match) => places.get(match)! >= places.get(from)!) + Math.min(step, 0)
    // An ancestor or a descendant of the source counts as neither before nor after it.
    while (matches[index] && (contains(from, matches[index]) || contains(matches[index], from))) index += step
    return matches[index]
  }
  return { ...core, find }
}
