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
  /** The body, which may be empty. */
  text: string
  /** The body's media type, such as `text/html`. It may be empty. */
  mediaType(this: void): string
  /** The swap that a header, a listener, `responseHandling` or `hx-status:` has chosen for this response. */
  chosenSwap?: string
  /** The style in which a success would be swapped. */
  usualSwapStyle(): string
  /** Whether the request has a value of this name. */
  sends(this: void, name: string): boolean
}

/** The part that the other aspects need too. */
export interface Exchange extends BasicExchange {
  /** In capitals. */
  method: string
  requestUrl: string
  /** Whether the page has told htmx to swap this status, by `responseHandling`, a listener or `hx-status:`. */
  isSwapRequested: boolean
  /** The target of `hx-status:`, which takes precedence over the rules. It is `null` if its selector finds nothing. */
  chosenTarget?: Element | null
  /** The selection of a header, `htmx.ajax` or `hx-status:`, which does too. */
  chosenSelect?: string
  /** The selection that applies when no rule does. */
  usualSelect(): string
  /** Whether every selection can be switched off. A template needs that. */
  canUnselect(): boolean
  responseHeaders(): Headers
  /** Whether this is a poll, on a page that holds text that the user has typed. */
  interruptsDraft(): boolean
}
