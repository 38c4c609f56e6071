import type { Outcome } from '../lookup/outcome.js'
import type { Scope } from '../lookup/selectors.js'

/** What an adapter knows of a finished request, in terms that suit every htmx. The functions walk the DOM. */
export interface Exchange extends Scope {
  outcome: Outcome
  /** The body, and its `Content-Type`. Either may be empty. */
  text: string
  contentType: string
  /** Where htmx would swap. Nothing if `HX-Retarget` finds no element. */
  target?: Element
  hasRetargetHeader: boolean
  /** What outranks the rules: response headers, `hx-status:` and the `select` of `htmx.ajax` on 1.9 and 2. */
  imposed: { swap?: string; select?: string }
  /** Whether `hx-target`, boosting or a script has named the target. */
  namesTarget(): boolean
  /** Whether every selection can be switched off, as a template needs. */
  canUnselect(): boolean
}
