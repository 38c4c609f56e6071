import { setting } from '../config.js'
import { isFailure, patternsFor, type Outcome } from '../status.js'
import type { CoreView } from './core.js'

/** Every way in which a request can end. */
export const OUTCOMES: Outcome[] = [...Array.from({ length: 400 }, (_, index) => 200 + index), 'network', 'timeout']

export const isError = (outcome: Outcome): boolean => isFailure(outcome) || outcome >= 400

export const patternsOf = ({ htmx }: CoreView, outcome: Outcome): string[] =>
  patternsFor(outcome, setting(htmx.config.responseTargetWildcard))

/** One outcome from each group that these patterns and the core cannot tell apart. */
export function sampleOutcomes(core: CoreView, patterns: string[]): Outcome[] {
  const samples = new Map<string, Outcome>()
  for (const outcome of OUTCOMES) {
    const matching = patternsOf(core, outcome).filter((pattern) => patterns.includes(pattern))
    const kind = isFailure(outcome) || outcome === 200 ? outcome : [isError(outcome), core.swaps(outcome)]
    const group = `${matching} ${kind}`
    if (matching.length && !samples.has(group)) samples.set(group, outcome)
  }
  return [...samples.values()]
}
