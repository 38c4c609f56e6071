// The changes to the page that need nothing from htmx. An adapter applies them after clearing and before the swap.
import { ASPECT_NAMES, ASPECTS, type Aspect, type Values } from '../aspects/table.js'
import type { Exchange } from '../plan/exchange.js'
import type { Plan } from '../plan/plan.js'
import { messageFor, showMessage } from './messages.js'
import type { SentRequest } from './request.js'

export const hasEffects = (plan: Plan): boolean =>
  ASPECT_NAMES.some((aspect) => ASPECTS[aspect].effect && plan.values[aspect]) || !!messageFor(plan)

function applyEffect<Name extends Aspect>(aspect: Name, value: Values[Name] | undefined): void {
  if (value) ASPECTS[aspect].effect?.(value)
}

export function applyEffects(plan: Plan, exchange: Exchange, request: SentRequest): void {
  for (const aspect of ASPECT_NAMES) applyEffect(aspect, plan.values[aspect])
  const message = messageFor(plan)
  if (message) showMessage(message, plan, exchange, request)
}
