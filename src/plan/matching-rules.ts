// Which rules compete for each aspect of the full build.
import { ASPECTS, isAspect, takesUnset, type Aspect, type KnownRule } from '../aspects/table.js'
import type { Core } from '../htmx/core.js'
import { wildcardOf } from '../htmx/options.js'
import { isError, patternsFor } from '../lookup/outcome.js'
import { rulesFor, type Rule } from '../lookup/rules.js'
import { rootOf } from '../lookup/tree.js'
import type { BasicExchange } from './exchange.js'
import { isTargetRule } from './target-plan.js'

/** For each aspect that has rules: the winner, followed by the rules that it overrides. */
export type MatchingRules = Partial<Record<Aspect, KnownRule[]>>

export const winnersOf = (rules: MatchingRules): KnownRule[] => Object.values(rules).map(([winner]) => winner)

/** Most responses are a 200 that no rule matches. Unless that may be a login page, it needs no plan. */
export function isPlainSuccess(core: Core, source: Element, status: number): boolean {
  return status === 200 && !rulesFor(core, source, patternsFor(status, wildcardOf(core.htmx.config)), takesUnset).length
}

/**
 * A source that has left the page, or is in a shadow root, inherits nothing from <body>. It still gets the body's
 * fallback, so that its errors are seen.
 */
function rulesWithBodyFallback({ core, source, outcome }: BasicExchange): Rule[] {
  const patterns = patternsFor(outcome, wildcardOf(core.htmx.config))
  const rules = rulesFor(core, source, patterns, takesUnset)
  if (!isError(outcome) || rootOf(source) === document) return rules
  return [
    ...rules,
    ...rulesFor(core, document.body, patterns, takesUnset).filter(({ aspect }) => aspect === 'fallback'),
  ]
}

export function matchingRulesFor(exchange: BasicExchange): MatchingRules {
  const rules: MatchingRules = {}
  for (const rule of rulesWithBodyFallback(exchange)) {
    const { aspect } = rule
    if (!isAspect(aspect) || (ASPECTS[aspect].needsError && !isError(exchange.outcome))) continue
    if (aspect === 'target' && !isTargetRule(rule, exchange)) continue
    const candidates = (rules[aspect] ??= [])
    candidates.push(rule as KnownRule)
  }
  if (exchange.isRetargeted()) {
    // The server has chosen the target, so the server's body goes there.
    if (!rules.target) delete rules.template
    delete rules.redirect
  }
  return rules
}
