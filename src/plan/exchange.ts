// What an adapter knows of a finished request, in terms that suit every htmx. What takes time is a function.
import type { Outcome } from '../lookup/outcome.js'
import type { Scope } from '../lookup/selectors.js'

/** As much as routing needs. */
export interface BasicExchange<Known extends Outcome = Outcome> extends Scope {
  outcome: Known
  /** Where htmx would swap. Nothing if `HX-Retarget` finds no element, or there is no response. */
  target?: Element
  /** Whether `HX-Retarget` has found that element. */
  isRetargeted(this: void): boolean
  /** Whether `hx-target`, boosting or a script has named the target. */
  namesTarget(): boolean
  /** The body's media type, such as `text/html`. It may be empty. */
  mediaType(this: void): string
  /** The body as it arrived, if a listener may have rewritten it since. */
  receivedText?: string
  /** All that the request held, in its address, its headers and its body. Nothing if we cannot read all of that. */
  sentValues(this: void): unknown[] | undefined
}

/** All that the other aspects need too. */
export interface Exchange extends BasicExchange {
  /** In capitals. */
  method: string
  requestUrl: string
  /** The body, which may be empty. */
  text: string
  /** Whether the page has told htmx to swap this status, by `responseHandling`, a listener or `hx-status:`. */
  isSwapRequested: boolean
  /** What outranks the rules: headers, `hx-status:` and the like. A `target` that finds nothing is `null`. */
  overrides: { target?: Element | null; swap?: string; select?: string }
  /** The style and the selection that apply where no rule does. */
  usualSwapStyle(): string
  usualSelect(): string
  /** Whether every selection can be switched off, as a template needs. */
  canUnselect(): boolean
  responseHeaders(): Headers
}
