// Which rules compete for each aspect, once the server and the options have had their say.
import { ASPECTS, type Aspect } from '../aspects/table.js'
import { isError, isFailure, type Outcome } from '../lookup/outcome.js'
import { rulesFor, type Rule } from '../lookup/rules.js'
import { isOn } from '../setup/options.js'
import type { Exchange } from './exchange.js'

/** For each aspect that has rules: the winner, and then those that it beats. */
export type Contests = Partial<Record<Aspect, Rule[]>>

const isRetargeted = ({ hasRetargetHeader, target }: Exchange): boolean => hasRetargetHeader && !!target

export const obeysRetarget = (exchange: Exchange): boolean =>
  isRetargeted(exchange) && isOn(exchange.core.config.responseTargetPrefersRetargetHeader)

/** Whether the header or an option makes the response swap into the target that htmx has for it. */
export function keepsTarget(exchange: Exchange, outcome: Outcome): boolean {
  if (isFailure(outcome) || outcome === 200 || !exchange.target) return false
  return obeysRetarget(exchange) || isOn(exchange.core.config.responseTargetPrefersExisting)
}

function isTargetOutranked({ pattern }: Rule, exchange: Exchange, outcome: Outcome): boolean {
  if (obeysRetarget(exchange) || keepsTarget(exchange, outcome)) return true
  // Pages use `2*` for 201 to 299 beside `hx-target`, so it takes a 200 only if nothing else names a target.
  const isWildcardFor200 = outcome === 200 && pattern !== '200'
  return isWildcardFor200 && (isRetargeted(exchange) || exchange.namesTarget())
}

/** A source that has left the page, or is in a shadow root, inherits nothing from <body>. Its errors must still be seen. */
function rulesWithSafetyNet({ core, source }: Exchange, outcome: Outcome): Rule[] {
  const rules = rulesFor(core, source, outcome)
  if (!isError(outcome) || source.getRootNode() === document) return rules
  return [...rules, ...rulesFor(core, document.body, outcome).filter(({ aspect }) => aspect === 'fallback')]
}

export function contestsFor(exchange: Exchange, outcome: Outcome): Contests {
  const contests: Contests = {}
  for (const rule of rulesWithSafetyNet(exchange, outcome)) {
    if (ASPECTS[rule.aspect].needsError && !isError(outcome)) continue
    if (rule.aspect === 'target' && isTargetOutranked(rule, exchange, outcome)) continue
    const rivals = (contests[rule.aspect] ??= [])
    rivals.push(rule)
  }
  // The server has chosen the place, so it is its body that goes there.
  if (isRetargeted(exchange) && !contests.target) delete contests.template
  if (isRetargeted(exchange)) delete contests.redirect
  return contests
}
