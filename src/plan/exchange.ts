// What an adapter knows about a finished request, in the same terms for every htmx. Anything slow to compute is a
// function.
import type { Outcome } from '../lookup/outcome.js'
import type { Scope } from '../lookup/selectors.js'

/** The part that routing needs. */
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
  /** Everything in the request's URL, headers and body. Returns nothing if we cannot read all of it. */
  sentValues(this: void): unknown[] | undefined
}

/** The part that the other aspects need too. */
export interface Exchange extends BasicExchange {
  /** In capitals. */
  method: string
  requestUrl: string
  /** The body, which may be empty. */
  text: string
  /** Whether the page has told htmx to swap this status, by `responseHandling`, a listener or `hx-status:`. */
  isSwapRequested: boolean
  /**
   * What takes precedence over the rules, such as headers and `hx-status:`. `target` is `null` if its selector finds
   * nothing.
   */
  overrides: { target?: Element | null; swap?: string; select?: string }
  /** The swap style and the selection that apply when no rule does. */
  usualSwapStyle(): string
  usualSelect(): string
  /** Whether every selection can be switched off. A template needs that. */
  canUnselect(): boolean
  responseHeaders(): Headers
}
