// Reports the author's mistakes: a broken rule, and HTML that was sent as another type.
import { logError, logOnce, NAME } from '../htmx/name.js'
import type { Outcome } from '../lookup/outcome.js'
import { BrokenRule } from '../lookup/rules.js'
import { startsWithTag } from '../plan/body-type.js'
import { escapedBodyOf } from '../plan/escaping.js'
import type { BasicExchange } from '../plan/exchange.js'
import type { Plan, Problem } from '../plan/plan.js'

export interface ResponseTargetsErrorDetail {
  /** The broken rule's attribute, as it is written. */
  attribute: string
  value: string
  status: Outcome
  message: string
}

/** Fired when the winning rule is broken: on the source, or on the document if the source has left the page. */
export type ResponseTargetsErrorEvent = CustomEvent<ResponseTargetsErrorDetail>

declare global {
  interface GlobalEventHandlersEventMap {
    'response-targets:error': ResponseTargetsErrorEvent
  }
}

export function reportProblem(
  { attribute, value }: Problem['rule'],
  error: Error,
  source: Element,
  status: Outcome,
): void {
  const message = `${attribute}="${value}": ${error instanceof BrokenRule ? error.message : error}`
  const detail: ResponseTargetsErrorDetail = { attribute, value, status, message }
  const audience = source.isConnected ? source : document
  logError(message)
  audience.dispatchEvent(new CustomEvent(`${NAME}:error`, { bubbles: true, composed: true, detail }))
}

export function reportProblems(plan: Plan): void {
  const { exchange } = plan
  for (const { rule, error } of plan.problems) reportProblem(rule, error, exchange.source, plan.outcome)
}

/** Call this for a body that htmx is about to swap. Returns it in a form that is safe to parse. */
export function escapeAndReport(exchange: BasicExchange): string {
  const escaped = escapedBodyOf(exchange)
  const showsTags = escaped !== exchange.text && startsWithTag(exchange.text)
  if (showsTags) logOnce('an error shows as text. If it is HTML, send it as text/html')
  return escaped
}
