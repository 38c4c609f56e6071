// The changes to the page that need nothing from htmx, in the order in which an adapter asks for them.
import { isError, type Outcome } from '../lookup/outcome.js'
import type { Exchange } from '../plan/exchange.js'
import { makePlan, type Plan } from '../plan/plan.js'
import { acceptFields, resetField, takeBack } from './fields/reset.js'
import { bringAllHome, hideOutdated, messageFor, showMessage } from './messages/lifecycle.js'
import { markEnded, type SentRequest } from './sent-request.js'
import { runChecks } from './page-changes.js'

/** The plan for a real response. If a rule seems broken, it may only be that its message is away from its place. */
export function planFor(exchange: Exchange): Plan {
  const plan = makePlan(exchange)
  return plan.problems.length && bringAllHome() ? makePlan(exchange) : plan
}

export const hasEffects = (plan: Plan): boolean => !!(plan.values.reset || plan.values.redirect || messageFor(plan))

function reset(element: Element, outcome: Outcome, request: SentRequest): void {
  // Not `element.reset`, which is the button of that name, if the form has one.
  if (element instanceof HTMLFormElement) HTMLFormElement.prototype.reset.call(element)
  else if (isError(outcome)) takeBack(element, request)
  else resetField(element, request)
}

/** After clearing, and before the swap. */
export function applyEffects(plan: Plan, request: SentRequest): void {
  const { values, outcome } = plan
  for (const element of values.reset ?? []) reset(element, outcome, request)
  if (values.redirect) location.href = values.redirect
  const message = messageFor(plan)
  if (message) showMessage(message, plan, request)
}

/** An abort has no outcome. */
export function finishRequest(request: SentRequest, outcome: Outcome | undefined): void {
  markEnded(request, outcome)
  if (!outcome) return
  if (!isError(outcome)) acceptFields(request)
  hideOutdated(request, outcome)
  runChecks()
}
