// Decides what becomes of a response. It reports nothing and changes nothing.
import { ASPECTS, valueOf, type Aspect, type Values } from '../aspects/table.js'
import { isError, isFailure, type Outcome } from '../lookup/outcome.js'
import type { Rule } from '../lookup/rules.js'
import { contestsFor, keepsTarget, obeysRetarget, type Contests } from './contests.js'
import type { Exchange } from './exchange.js'
import { isFitFor } from './fitness.js'
import { isExpiredSession } from './login.js'
import { showsNothing, styleOf } from './swap-style.js'

/** With `leave`, htmx decides whether to swap, and the rules only shape that swap. */
export type Verdict = 'leave' | 'swap' | 'fall back' | 'redirect'

/** A winning rule that is broken, or an option that is. */
export interface Problem {
  rule: Pick<Rule, 'attribute' | 'value'>
  error: Error
}

export interface Plan {
  /** The outcome that the rules were looked up for: 401 if the session has expired. */
  outcome: Outcome
  isExpired: boolean
  contests: Contests
  /** What the winners stand for, less those that are broken, do nothing or that this htmx cannot apply. */
  values: Partial<Values>
  problems: Problem[]
  /** Whether a broken rule has taken the others down. */
  isVoided: boolean
  verdict: Verdict
  /** Whether the content must show as its literal characters. */
  isLiteral: boolean
  /** For an error that is swapped in, the element that gets it. */
  landing?: Element
}

export const winnersOf = ({ contests }: Plan): Rule[] => Object.values(contests).map(([winner]) => winner)

export function makePlan(exchange: Exchange): Plan {
  const plan = lookUp(exchange)
  resolveWinners(plan, exchange)
  if (plan.isVoided) keepOnly(plan, 'fallback')
  dropWhatCannotBeUnselected(plan, exchange)

  if (plan.values.redirect) {
    keepOnly(plan, 'redirect')
    return { ...plan, verdict: 'redirect' }
  }
  if (isRouted(plan, exchange)) plan.verdict = 'swap'
  plan.isLiteral = isLiteral(plan, exchange)

  const place = placeOfError(plan, exchange)
  if (plan.values.fallback && !obeysRetarget(exchange) && !(place && isFitFor(place, plan, exchange))) {
    return { ...plan, verdict: 'fall back' }
  }
  if (plan.isExpired && !plan.values.target) {
    // No rule takes the login page, so htmx decides alone.
    keepOnly(plan)
    return { ...plan, verdict: 'leave', isLiteral: false }
  }
  if (!showsNothing(styleOf(exchange.imposed.swap ?? plan.values.swap))) plan.landing = place
  return plan
}

function lookUp(exchange: Exchange): Plan {
  const problems: Problem[] = []
  let isExpired = false
  try {
    isExpired = isExpiredSession(exchange)
  } catch (error) {
    const value = `${exchange.core.config.responseTargetLoginUrl}`
    problems.push({ rule: { attribute: 'responseTargetLoginUrl', value }, error: error as Error })
  }
  const outcome = isExpired ? 401 : exchange.outcome
  const contests = contestsFor(exchange, outcome)
  return { outcome, isExpired, contests, values: {}, problems, isVoided: false, verdict: 'leave', isLiteral: false }
}

function resolveWinners(plan: Plan, exchange: Exchange): void {
  for (const rule of winnersOf(plan)) {
    const { needs, voidsOthers } = ASPECTS[rule.aspect]
    try {
      const value = valueOf(rule, exchange)
      if (value && (!needs || exchange.core.has[needs])) Object.assign(plan.values, { [rule.aspect]: value })
    } catch (error) {
      plan.problems.push({ rule, error: error as Error })
      if (voidsOthers) plan.isVoided = true
    }
  }
}

/** Takes out the other aspects. A broken rule stays in its contest, where `explain` shows it. */
function keepOnly(plan: Plan, kept?: Aspect): void {
  for (const winner of winnersOf(plan)) {
    if (winner.aspect === kept || plan.problems.some(({ rule }) => rule === winner)) continue
    delete plan.contests[winner.aspect]
    delete plan.values[winner.aspect]
  }
}

/** A selection that stays in force would blank a template, so the response is better shown as it is. */
function dropWhatCannotBeUnselected({ values, outcome }: Plan, exchange: Exchange): void {
  const needsWhole = values.template || values.select === 'unset'
  if (!needsWhole || isFailure(outcome) || exchange.canUnselect()) return
  delete values.template
  delete values.select
}

/** Whether the response swaps even where htmx would drop it. A failure has no body, so it needs a template. */
const isRouted = ({ values, outcome }: Plan, exchange: Exchange): boolean =>
  keepsTarget(exchange, outcome) || (!!values.target && (!isFailure(outcome) || !!values.template))

/** A header that asks for text counts too, but only for a response that is routed. */
const isLiteral = ({ values, verdict }: Plan, { imposed }: Exchange): boolean =>
  (!!values.swap || verdict === 'swap') && styleOf(imposed.swap ?? values.swap) === 'textContent'

/** The element that someone has chosen for this error, if it is still in the page. */
function placeOfError({ values, outcome, verdict, isExpired }: Plan, exchange: Exchange): Element | undefined {
  // To htmx the login page is a success, so its wish to swap that is no choice of a place.
  const isChosen = values.target || verdict === 'swap' || (exchange.isMeantToSwap && !isExpired)
  if (!isError(outcome) || !isChosen) return
  const { target = values.target ?? exchange.target } = exchange.imposed
  return target?.isConnected ? target : undefined
}
