import { NAME } from '../../htmx/name.js'
import type { Outcome } from '../../lookup/outcome.js'
import type { Plan } from '../../plan/plan.js'
import { originOf } from '../requests/origin.js'
import { repeat } from '../retry/repeat.js'
import type { SentRequest } from '../requests/sent-request.js'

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
  /** Sends the request again, if it is still the same request and its source has sent no other since. */
  retry(this: void): void
}

/** Fired on the message when a fallback takes an error. Cancel it to show the error your own way. */
export type ResponseTargetsFallbackEvent = CustomEvent<ResponseTargetsFallbackDetail>

declare global {
  interface GlobalEventHandlersEventMap {
    'response-targets:fallback': ResponseTargetsFallbackEvent
  }
}

/** Made apart from the event, so that a page that keeps the function does not keep the response. */
const retryOf = (request: SentRequest) => (): void => {
  // A poller gets another turn, even if its next poll has overtaken this call.
  request.job.reportedTo = undefined
  void repeat(request, originOf())
}

/** False if the page has cancelled the event. */
export function announceFallback(message: Element, { outcome, exchange }: Plan, request: SentRequest): boolean {
  const detail: ResponseTargetsFallbackDetail = {
    source: exchange.source,
    status: outcome,
    text: exchange.text,
    method: request.method,
    headers: exchange.responseHeaders(),
    retry: retryOf(request),
  }
  const options = { bubbles: true, composed: true, cancelable: true, detail }
  return message.dispatchEvent(new CustomEvent(`${NAME}:fallback`, options))
}
