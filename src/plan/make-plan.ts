// Decides what the full build does with a response. It reports nothing and changes nothing.
import { ASPECTS, type Aspect } from '../aspects/table.js'
import { has } from '../htmx/capabilities.js'
import { isConnectionFailure, isError } from '../lookup/outcome.js'
import { fieldsReadBy } from '../lookup/request-markup.js'
import { selfAndAncestors } from '../lookup/tree.js'
import type { Exchange } from './exchange.js'
import { isSignUp, loginSignOf } from './login.js'
import { matchingRulesFor, winnersOf } from './matching-rules.js'
import type { Plan } from './plan.js'
import { showsOutOfBand, suitsTarget } from './suits-target.js'
import { safeStyleFor, showsNothing, styleOf } from './swap-style.js'
import { obeysRetarget, planTarget } from './target-plan.js'

export function makePlan(exchange: Exchange): Plan {
  const plan = resolveRules(exchange)
  const { values, outcome, loginSign } = plan
  if (plan.areRulesDisabled) keepOnly(plan, 'fallback')
  dropWhatCannotBeUnselected(plan)

  if (values.redirect && values.fallback && exchange.interruptsDraft()) delete values.redirect
  if (values.redirect) return redirecting(plan, values.redirect)
  if (plan.target && (!isConnectionFailure(outcome) || values.template)) plan.action = 'swap'
  plan.isLiteral = isLiteral(plan)
  if (exchange.chosenTarget === undefined) plan.safeStyle = safeStyleFor(plan, asSwapped(plan))
  if (isError(outcome)) values.clear &&= withoutInput(values.clear, exchange)

  const target = targetOfError(plan)
  if (values.fallback && !obeysRetarget(exchange) && !(target && suitsTarget(target, plan))) {
    if (target && showsOutOfBand(plan)) return { ...plan, safeStyle: 'none' }
    return loginSign && isSignUp(exchange) ? redirecting(plan, exchange.responseUrl!) : fallingBack(plan)
  }
  if (loginSign && !values.target) {
    // No rule handles the login page, so htmx treats it as usual.
    keepOnly(plan)
    return { ...plan, action: 'leave', isLiteral: false }
  }
  if (!showsNothing(styleOf(plan.safeStyle ?? exchange.chosenSwap ?? values.swap))) plan.errorTarget = target
  return plan
}

export const fallingBack = (plan: Plan): Plan => ({ ...plan, action: 'fall back', errorTarget: undefined })

function redirecting(plan: Plan, url: string): Plan {
  keepOnly(plan, 'redirect')
  return { ...plan, action: 'redirect', values: { redirect: url } }
}

function checkSession(exchange: Exchange): Pick<Plan, 'loginSign' | 'problems'> {
  try {
    return { loginSign: loginSignOf(exchange), problems: [] }
  } catch (error) {
    const rule = { attribute: 'responseTargetLoginUrl', value: `${exchange.core.htmx.config.responseTargetLoginUrl}` }
    return { problems: [{ rule, error: error as Error }] }
  }
}

function resolveRules(exchange: Exchange): Plan {
  const { loginSign, problems } = checkSession(exchange)
  const forRules = loginSign ? { ...exchange, outcome: 401 } : exchange
  const { outcome } = forRules
  const rules = matchingRulesFor(forRules)
  const plan: Plan = { exchange, action: 'leave', outcome, loginSign, rules, values: {}, problems }
  Object.assign(plan, planTarget(rules.target ?? [], forRules))
  for (const rule of winnersOf(rules)) {
    const { resolve, needs, disablesOthers } = ASPECTS[rule.aspect]
    try {
      // `planTarget` has resolved that rule already.
      if (rule === plan.rule && plan.error) throw plan.error
      const value = rule === plan.rule ? plan.target : resolve(rule, exchange)
      if (value && (!needs || has(exchange.core, needs))) Object.assign(plan.values, { [rule.aspect]: value })
    } catch (error) {
      problems.push({ rule, error: error as Error })
      plan.areRulesDisabled ||= disablesOthers
      plan.hasLostItsPlace ||= disablesOthers || rule.aspect === 'fallback'
    }
  }
  return plan
}

/** The exchange as the other rules have changed it. */
function asSwapped({ exchange, outcome, values: { swap, template } }: Plan): Exchange {
  const content = template && { text: template.innerHTML, mediaType: (): string => 'text/html' }
  return { ...exchange, ...content, outcome, chosenSwap: exchange.chosenSwap ?? swap }
}

/** After an error the user needs their input, to send it again. */
function withoutInput(elements: Element[], exchange: Exchange): Element[] {
  const holders = new Set(fieldsReadBy(exchange).flatMap(selfAndAncestors))
  return elements.filter((element) => !holders.has(element))
}

/** Removes every other aspect from the plan. A broken rule stays in `rules`, so that `explain` can show it. */
function keepOnly(plan: Plan, kept?: Aspect): void {
  if (plan.rule) plan.rule = plan.target = undefined
  for (const winner of winnersOf(plan.rules)) {
    if (winner.aspect === kept || plan.problems.some(({ rule }) => rule === winner)) continue
    delete plan.rules[winner.aspect]
    delete plan.values[winner.aspect]
  }
}

/** A selection that cannot be switched off would leave a template blank, so the response is shown instead. */
function dropWhatCannotBeUnselected({ values, outcome, exchange }: Plan): void {
  const needsWhole = values.template || values.select === 'unset'
  if (!needsWhole || isConnectionFailure(outcome) || exchange.canUnselect()) return
  delete values.template
  delete values.select
}

/** `HX-Reswap: textContent` counts too, but only for a response that is routed. */
const isLiteral = ({ values, action, exchange }: Plan): boolean =>
  (!!values.swap || action === 'swap') && styleOf(exchange.chosenSwap ?? values.swap) === 'textContent'

/** The target that a rule, a header or the page has chosen for this error, if it is still in the page. */
function targetOfError({ target: routed, outcome, loginSign, exchange }: Plan): Element | undefined {
  // htmx wants to swap the login page only because it sees a 200. That does not count as choosing a target.
  const isChosen = routed || (exchange.isSwapRequested && !loginSign)
  if (!isError(outcome) || !isChosen) return
  const { chosenTarget: target = routed ?? exchange.target } = exchange
  return target?.isConnected ? target : undefined
}
