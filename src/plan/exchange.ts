import type { Outcome } from '../lookup/outcome.js'
import type { Scope } from '../lookup/selectors.js'

/** What an adapter knows of a finished request, in terms that suit every htmx. The functions walk the DOM. */
export interface Exchange extends Scope {
  outcome: Outcome
  /** Where htmx would swap. Nothing if `HX-Retarget` finds no element. */
  target?: Element
  hasRetargetHeader: boolean
  /** Whether `hx-target`, boosting or a script has named the target. */
  namesTarget(): boolean
  /** Whether every selection can be switched off, as a template needs. */
  canUnselect(): boolean
}
