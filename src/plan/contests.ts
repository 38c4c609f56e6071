// Which rules compete for each aspect of the full build.
import { ASPECTS, isAspect, takesUnset, type Aspect, type KnownRule } from '../aspects/table.js'
import { wildcardOf } from '../core/options.js'
import { isError, patternsFor } from '../lookup/outcome.js'
import { rulesFor, type Rule } from '../lookup/rules.js'
import type { RouteExchange } from './exchange.js'
import { isTargetRule } from './route.js'

/** For each aspect that has rules: the winner, and then those that it beats. */
export type Contests = Partial<Record<Aspect, KnownRule[]>>

export const winnersOf = (contests: Contests): KnownRule[] => Object.values(contests).map(([winner]) => winner)

/** A source that has left the page, or is in a shadow root, inherits nothing from <body>. Its errors must still be seen. */
function rulesWithSafetyNet({ core, source, outcome }: RouteExchange): Rule[] {
  const patterns = patternsFor(outcome, wildcardOf(core.htmx.config))
  const rules = rulesFor(core, source, patterns, takesUnset)
  if (!isError(outcome) || source.getRootNode() === document) return rules
  return [
    ...rules,
    ...rulesFor(core, document.body, patterns, takesUnset).filter(({ aspect }) => aspect === 'fallback'),
  ]
}

export function contestsFor(exchange: RouteExchange): Contests {
  const contests: Contests = {}
  for (const rule of rulesWithSafetyNet(exchange)) {
    const { aspect } = rule
    if (!isAspect(aspect) || (ASPECTS[aspect].needsError && !isError(exchange.outcome))) continue
    if (aspect === 'target' && !isTargetRule(rule, exchange)) continue
    const rivals = (contests[aspect] ??= [])
    rivals.push(rule as KnownRule)
  }
  // The server has chosen the place, so it is its body that goes there.
  if (exchange.isRetargeted && !contests.target) delete contests.template
  if (exchange.isRetargeted) delete contests.redirect
  return contests
}
