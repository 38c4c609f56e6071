// Reports a broken rule to the console and to the page.
import { logError, NAME } from '../htmx/name.js'
import { BrokenRule } from '../lookup/broken-rule.js'
import type { Outcome } from '../lookup/outcome.js'
import type { Plan } from '../plan/plan.js'
import type { Problem } from '../plan/problem.js'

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
