// How the lite build plans a response. It logs each rule that needs the full build, so that none is ignored silently.
import type { Core } from '../htmx/core.js'
import { logOnce, NAME } from '../htmx/name.js'
import { isOn, wildcardOf } from '../htmx/options.js'
import { CONNECTION_PATTERNS, patternsForStatus } from '../lookup/outcome.js'
import { rulesFor, type Rule } from '../lookup/rules.js'
import type { BasicExchange } from '../plan/exchange.js'
import { safeStyleFor } from '../plan/swap-style.js'
import { planTarget, type TargetPlan } from '../plan/target-plan.js'
import { reportProblem } from './problems.js'

const reportNeedsFullBuild = (name: string): void => logOnce(`${name} needs the full ${NAME}.min.js`)

const needsFull = (aspect: string): boolean => aspect !== 'target'

function checkedRules(core: Core, source: Element, patterns: string[]): Rule[] {
  const rules = rulesFor(core, source, patterns, needsFull)
  for (const { aspect, attribute } of rules) if (needsFull(aspect)) reportNeedsFullBuild(attribute)
  if (isOn(core.htmx.config.responseTargetLoginUrl)) reportNeedsFullBuild('responseTargetLoginUrl')
  return rules
}

/** A failed connection has nothing to route, but a rule that needs the full build may match it. */
export const checkRulesForNoResponse = (core: Core, source: Element): unknown =>
  checkedRules(core, source, CONNECTION_PATTERNS)

export function planQuietly(exchange: BasicExchange<number>): TargetPlan {
  const { core, source, outcome } = exchange
  const rules = checkedRules(core, source, patternsForStatus(outcome, wildcardOf(core.htmx.config)))
  const plan = planTarget(rules, exchange)
  return { ...plan, safeStyle: safeStyleFor(plan, exchange) }
}

export function planAndReport(exchange: BasicExchange<number>): TargetPlan {
  const plan = planQuietly(exchange)
  if (plan.error) reportProblem(plan.rule!, plan.error, exchange.source, exchange.outcome)
  return plan
}
