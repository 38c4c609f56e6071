// The extension's own two events.
import { BrokenRule } from '../lookup/broken-rule.js'
import type { Outcome } from '../lookup/outcome.js'
import type { Exchange } from '../plan/exchange.js'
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

export interface ResponseTargetsFallbackDetail {
  /** The element that made the request. */
  source: Element
  status: Outcome
  /** The response's body. It is empty after a failed connection or a timeout. */
  text: string
}

/** Fired on the message when a fallback takes an error. Cancel it to show the error your own way. */
export type ResponseTargetsFallbackEvent = CustomEvent<ResponseTargetsFallbackDetail>

declare global {
  interface GlobalEventHandlersEventMap {
    'response-targets:error': ResponseTargetsErrorEvent
    'response-targets:fallback': ResponseTargetsFallbackEvent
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

/** False if the page has cancelled the event. */
export function announceFallback(message: Element, { outcome }: Plan, { source, text }: Exchange): boolean {
  const detail: ResponseTargetsFallbackDetail = { source, status: outcome, text }
  const options = { bubbles: true, composed: true, cancelable: true, detail }
  return message.dispatchEvent(new CustomEvent(`${NAME}:fallback`, options))
}
