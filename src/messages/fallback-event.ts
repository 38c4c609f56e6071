import { NAME } from '../htmx/name.js'
import type { Outcome } from '../lookup/outcome.js'
import type { Plan } from '../plan/plan.js'

export interface ResponseTargetsFallbackDetail {
  /** The element that made the request. */
  source: Element
  status: Outcome
  /** The response's body. It is empty after a failed connection or a timeout. */
  text: string
  /** The request's method, in capitals. */
  method: string
  /** The response's headers. They are empty after a failed connection or a timeout. */
  headers: Headers
  /** Sends this one request again, as Try again would. */
  retry(this: void): void
}

/** Fired on the message when a fallback handles an error. Cancel it to show the error your own way. */
export type ResponseTargetsFallbackEvent = CustomEvent<ResponseTargetsFallbackDetail>

declare global {
  interface GlobalEventHandlersEventMap {
    'response-targets:fallback': ResponseTargetsFallbackEvent
  }
}

/** Returns false if the page has cancelled the event. */
export function announceFallback(message: Element, { outcome, exchange }: Plan, retry: () => void): boolean {
  const detail: ResponseTargetsFallbackDetail = {
    source: exchange.source,
    status: outcome,
    text: exchange.text,
    method: exchange.method,
    headers: exchange.responseHeaders(),
    retry,
  }
  const options = { bubbles: true, composed: true, cancelable: true, detail }
  return message.dispatchEvent(new CustomEvent(`${NAME}:fallback`, options))
}
