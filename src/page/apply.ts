// Applies the parts of a plan that are not the swap.
import { moveBack } from '../messages/modals.js'
import type { Exchange } from '../plan/exchange.js'
import { makePlan } from '../plan/make-plan.js'
import type { Plan } from '../plan/plan.js'
import { applyResetRule } from '../requests/reset.js'
import type { SentRequest } from '../requests/sent-request.js'
import { visibleMessages } from './draw.js'
import { messageFor, showMessage } from './fallback.js'

interface Effect {
  isIn(plan: Plan): unknown
  apply(plan: Plan, request: SentRequest): void
}

/** In the order in which they are applied. */
const EFFECTS: Effect[] = [
  { isIn: ({ values }) => values.reset, apply: applyResetRule },
  { isIn: ({ values }) => values.redirect, apply: ({ values }) => (location.href = values.redirect!) },
  { isIn: messageFor, apply: (plan, request) => showMessage(messageFor(plan)!, plan, request) },
]

/** A selector such as `next p` misses a message that has moved into a modal. Returns whether any message had moved. */
const moveAllBack = (): boolean => [...visibleMessages.keys()].filter(moveBack).length > 0

/**
 * Plans a real response. A fallback rule may only seem broken because its message has moved into a modal, so this moves
 * messages back and tries again.
 */
export function planFor(exchange: Exchange): Plan {
  const plan = makePlan(exchange)
  return plan.problems.length && moveAllBack() ? makePlan(exchange) : plan
}

export const hasEffects = (plan: Plan): boolean => EFFECTS.some(({ isIn }) => isIn(plan))

/** Call this after clearing, and before the swap. */
export function applyEffects(plan: Plan, request: SentRequest): void {
  for (const { isIn, apply } of EFFECTS) if (isIn(plan)) apply(plan, request)
}
