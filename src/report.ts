import type { Rule } from './rules.js'
import type { Outcome } from './status.js'

export const NAME = 'response-targets'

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

export const complain = (message: string): void => console.error(`${NAME}: ${message}`)

export const report = (source: Element, status: Outcome, { attribute, value }: Rule, cause: unknown): void => {
  const message = `${attribute}="${value}": ${cause as string}`
  const detail: ResponseTargetsErrorDetail = { attribute, value, status, message }
  complain(message)
  ;(source.isConnected ? source : document).dispatchEvent(
    new CustomEvent(`${NAME}:error`, { bubbles: true, composed: true, detail }),
  )
}
