// Applies the parts of a plan that are not the swap.
import type { Exchange } from '../plan/exchange.js'
import { makePlan } from '../plan/make-plan.js'
import type { Plan } from '../plan/plan.js'
import { applyResetRule } from './fields/reset.js'
import { moveAllBack, messageFor, showMessage } from './messages/lifecycle.js'
import type { SentRequest } from './requests/sent-request.js'

/**
 * Plans a real response. A fallback rule may only seem broken because its message has moved into a modal, so this moves
 * messages back and tries again.
 */
export function planFor(exchange: Exchange): Plan {
  const plan = makePlan(exchange)
  return plan.problems.length && moveAllBack() ? makePlan(exchange) : plan
}

export const hasEffects = (plan: Plan): boolean => !!(plan.values.reset || plan.values.redirect || messageFor(plan))

/** Call this after clearing, and before the swap. */
export function applyEffects(plan: Plan, request: SentRequest): void {
  const { values } = plan
  applyResetRule(plan, request)
  if (values.redirect) location.href = values.redirect
  const message = messageFor(plan)
  if (message) showMessage(message, plan, request)
}
