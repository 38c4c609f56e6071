// The changes to the page that need nothing from htmx. An adapter applies them after clearing and before the swap.
import { ASPECT_NAMES, ASPECTS, type Aspect, type Values } from '../aspects/table.js'
import type { Exchange } from '../plan/exchange.js'
import type { Plan } from '../plan/plan.js'
import { messageFor, showMessage } from './messages.js'
import type { SentRequest } from './request.js'

const WITH_EFFECT = ASPECT_NAMES.filter((aspect) => ASPECTS[aspect].effect)

export const hasEffects = (plan: Plan): boolean =>
  WITH_EFFECT.some((aspect) => plan.values[aspect]) || !!messageFor(plan)

function applyEffect<Name extends Aspect>(aspect: Name, value: Values[Name] | undefined): void {
  if (value) ASPECTS[aspect].effect?.(value)
}

export function applyEffects(plan: Plan, exchange: Exchange, request: SentRequest): void {
  for (const aspect of WITH_EFFECT) applyEffect(aspect, plan.values[aspect])
  const message = messageFor(plan)
  if (message) showMessage(message, plan, exchange, request)
}
