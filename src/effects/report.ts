// Tells the developer of broken rules.
import { BrokenRule } from '../lookup/broken-rule.js'
import type { Outcome } from '../lookup/outcome.js'
import type { Plan } from '../plan/plan.js'
import { complain, NAME } from '../setup/name.js'

export interface ResponseTargetsErrorDetail {
  /** The broken rule's attribute, as it is written. */
  attribute: string
  value: string
  status: Outcome
  message: string
}

/** Fired on the source, or on the document if the source has left it, when the winning rule is broken. */
export type ResponseTargetsErrorEvent = CustomEvent<ResponseTargetsErrorDetail>

declare global {
  interface GlobalEventHandlersEventMap {
    'response-targets:error': ResponseTargetsErrorEvent
  }
}

export function reportProblems({ problems, outcome }: Plan, source: Element): void {
  for (const { rule, error } of problems) {
    const { attribute, value } = rule
    const message = `${attribute}="${value}": ${error instanceof BrokenRule ? error.message : error}`
    const detail: ResponseTargetsErrorDetail = { attribute, value, status: outcome, message }
    const audience = source.isConnected ? source : document
    complain(message)
    audience.dispatchEvent(new CustomEvent(`${NAME}:error`, { bubbles: true, composed: true, detail }))
  }
}
