// Reports a mistake that a server's template has repeated as one finding.
import { addToGroup } from '../lookup/groups.js'
import type { Finding } from './finding.js'
import { withoutNumbers } from './similarity.js'

/** Up to this many identical findings are listed separately. More are grouped, as they probably come from a loop. */
export const MAX_SEPARATE_FINDINGS = 2

/** The key is the same for one mistake in different rows, whatever their ids. */
export const groupingKeyOf = ({ cause, element }: Finding): string =>
  `${element.localName} ${cause.replace(/ id="[^"]*"/g, '').replace(/="[^"]*"/g, withoutNumbers)}`

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>()
  for (const item of items) addToGroup(groups, keyOf(item), item)
  return [...groups.values()]
}

export function mergeRepeats(findings: Finding[]): Finding[] {
  const merged: Finding[] = []
  for (const alike of groupBy(findings, groupingKeyOf)) {
    const distinct = groupBy(alike, ({ element }) => element).map(([first]) => first)
    const [first, ...others] = distinct
    if (distinct.length <= MAX_SEPARATE_FINDINGS) merged.push(...distinct)
    else merged.push({ ...first, others: others.map(({ element }) => element) })
  }
  return merged
}
