// Whether a request has ended: htmx and the page's handlers have finished with it.
import type { Outcome } from '../../lookup/outcome.js'
import { tick } from './clock.js'
import type { SentRequest } from './sent-request.js'

/** An aborted request has no outcome. */
type Listener = (outcome?: Outcome) => void

const endings = new WeakMap<SentRequest, { at: number; outcome?: Outcome }>()
const listeners = new WeakMap<SentRequest, Listener[]>()

export const hasEnded = (request: SentRequest): boolean => endings.has(request)

/** Whether the request had ended before that moment. */
export const hadEndedBy = (request: SentRequest, moment: number): boolean =>
  (endings.get(request)?.at ?? Infinity) < moment

export function whenEnded(request: SentRequest, listener: Listener): void {
  const ending = endings.get(request)
  if (ending) listener(ending.outcome)
  else listeners.set(request, [...(listeners.get(request) ?? []), listener])
}

export function markEnded(request: SentRequest, outcome?: Outcome): void {
  endings.set(request, { at: tick(), outcome })
  for (const listener of listeners.get(request) ?? []) listener(outcome)
  listeners.delete(request)
}
