// The outcomes that are worth trying for an element.
import { wildcardOf } from '../htmx/options.js'
import { memoize } from '../lookup/maps.js'
import { isConnectionFailure, isError, patternsFor, type Outcome } from '../lookup/outcome.js'
import { selfAndAncestors } from '../lookup/tree.js'
import type { CoreView } from './core-view.js'
import { rulesOn } from './markup.js'

/** Every way in which a request can end. */
export const OUTCOMES: Outcome[] = [...Array.from({ length: 400 }, (_, index) => 200 + index), 'network', 'timeout']

export const patternsOf = ({ config }: CoreView, outcome: Outcome): string[] => patternsFor(outcome, wildcardOf(config))

/** Picks one outcome from each group that these patterns and htmx treat alike. */
function sampleOutcomes(core: CoreView, patterns: string[]): Outcome[] {
  const samples = new Map<string, Outcome>()
  for (const outcome of OUTCOMES) {
    const matching = patternsOf(core, outcome).filter((pattern) => patterns.includes(pattern))
    const kind = isConnectionFailure(outcome) || outcome === 200 ? outcome : [isError(outcome), core.swaps(outcome)]
    const group = `${matching} ${kind}`
    if (matching.length && !samples.has(group)) samples.set(group, outcome)
  }
  return [...samples.values()]
}

/** Returns enough outcomes to test every rule on and above an element against every other. */
export type Sampler = (element: Element) => Outcome[]

export function samplerFor(core: CoreView): Sampler {
  // The rows of a table share their patterns, and so their sample.
  const sampleFor = memoize((patterns: string) => sampleOutcomes(core, patterns.split(' ')))
  return (element) => {
    const rules = selfAndAncestors(element).flatMap((carrier) => rulesOn(core, carrier))
    return sampleFor(rules.map(({ pattern }) => pattern).join(' '))
  }
}
