// Decides what becomes of a response in the full build. It reports nothing and changes nothing.
import { ASPECTS, type Aspect, type Values } from '../aspects/table.js'
import { has } from '../core/capabilities.js'
import { isError, isFailure, type Outcome } from '../lookup/outcome.js'
import { contestsFor, winnersOf, type Contests } from './contests.js'
import type { Exchange } from './exchange.js'
import { isFitFor } from './fitness.js'
import { checkSession } from './login.js'
import type { Problem } from './problem.js'
import { obeysRetarget, routeOf, type Route } from './route.js'
import { showsNothing, styleOf } from './swap-style.js'

/** With `leave`, htmx decides whether to swap, and the rules only shape that swap. */
export type Verdict = 'leave' | 'swap' | 'fall back' | 'redirect'

export interface Plan {
  /** The outcome that the rules were looked up for: 401 if the session has expired. */
  outcome: Outcome
  isExpired?: boolean
  contests: Contests
  /** It applies if the verdict is `swap`. */
  route: Route
  /** What the winners stand for, less those that are broken, do nothing or that this htmx cannot apply. */
  values: Partial<Values>
  problems: Problem[]
  /** Whether a broken rule has taken the others down. */
  isVoided?: boolean
  verdict: Verdict
  /** Whether the content must show as its literal characters. */
  isLiteral?: boolean
  /** For an error that is swapped in, the element that gets it. */
  landing?: Element
}

/** What the steps of the full build work from. */
export interface Decision {
  exchange: Exchange
  plan: Plan
}

export function makePlan(exchange: Exchange): Plan {
  const plan = lookUp(exchange)
  const { values, outcome } = plan
  if (plan.isVoided) keepOnly(plan, 'fallback')
  dropWhatCannotBeUnselected(plan, exchange)

  if (values.redirect) {
    keepOnly(plan, 'redirect')
    return { ...plan, verdict: 'redirect' }
  }
  if (plan.route.target && (!isFailure(outcome) || values.template)) plan.verdict = 'swap'
  plan.isLiteral = isLiteral(plan, exchange)

  const place = placeOfError(plan, exchange)
  if (values.fallback && !obeysRetarget(exchange) && !(place && isFitFor(place, values, exchange, plan.isLiteral))) {
    return fallingBack(plan)
  }
  if (plan.isExpired && !values.target) {
    // No rule takes the login page, so htmx decides alone.
    keepOnly(plan)
    return { ...plan, verdict: 'leave', isLiteral: false }
  }
  if (!showsNothing(styleOf(exchange.imposed.swap ?? values.swap))) plan.landing = place
  return plan
}

export const fallingBack = (plan: Plan): Plan => ({ ...plan, verdict: 'fall back', landing: undefined })

function lookUp(asItCame: Exchange): Plan {
  const { isExpired, problems } = checkSession(asItCame)
  const exchange = isExpired ? { ...asItCame, outcome: 401 } : asItCame
  const contests = contestsFor(exchange)
  const route = routeOf(contests.target ?? [], exchange)
  const plan: Plan = { outcome: exchange.outcome, isExpired, contests, route, values: {}, problems, verdict: 'leave' }
  for (const rule of winnersOf(contests)) {
    const { resolve, needs, voidsOthers } = ASPECTS[rule.aspect]
    try {
      const value = (rule === route.rule && route.target) || resolve(rule, exchange)
      if (value && (!needs || has(exchange.core, needs))) Object.assign(plan.values, { [rule.aspect]: value })
    } catch (error) {
      problems.push({ rule, error: error as Error })
      plan.isVoided ||= voidsOthers
    }
  }
  return plan
}

/** Takes out the other aspects. A broken rule stays in its contest, where `explain` shows it. */
function keepOnly(plan: Plan, kept?: Aspect): void {
  if (plan.route.rule) plan.route = {}
  for (const winner of winnersOf(plan.contests)) {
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

/** A header that asks for text counts too, but only for a response that is routed. */
const isLiteral = ({ values, verdict }: Plan, { imposed }: Exchange): boolean =>
  (!!values.swap || verdict === 'swap') && styleOf(imposed.swap ?? values.swap) === 'textContent'

/** The element that someone has chosen for this error, if it is still in the page. */
function placeOfError({ route, outcome, isExpired }: Plan, exchange: Exchange): Element | undefined {
  // To htmx the login page is a success, so its wish to swap that is no choice of a place.
  const isChosen = route.target || (exchange.isMeantToSwap && !isExpired)
  if (!isError(outcome) || !isChosen) return
  const { target = route.target ?? exchange.target } = exchange.imposed
  return target?.isConnected ? target : undefined
}
