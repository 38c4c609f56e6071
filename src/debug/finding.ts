import type { KnownRule } from '../aspects/table.js'

export type FindingKind =
  | 'extension-off'
  | 'extension-misspelt'
  | 'unknown-status'
  | 'invalid-selector'
  | 'selector-finds-nothing'
  | 'never-wins'
  | 'error-hidden-by-swap'
  | 'error-hidden-by-select'
  | 'no-target'
  | 'no-template'
  | 'body-replaced'
  | 'core-too-old'
  | 'name-reversed'
  | 'redirect-unseen'
  | 'unknown-field'
  | 'invalid-address'
  | 'not-a-form'
  | 'error-replaces-box'
  | 'errors-pile-up'
  | 'error-changes-address'
  | 'clear-hides-outer'
  | 'redirect-takes-target'
  | 'target-is-html'
  | 'target-in-closed-dialog'
  | 'message-visible'
  | 'stop-looks-offline'
  | 'outside-message'
  | 'error-unseen'
  | 'error-stays'
  | 'validation-withheld'
  | 'message-out-of-sight'
  | 'login-page-in-fragment'
  | 'error-removes-source'
  | 'message-cannot-close'

/** A mistake in the markup. */
export interface Finding {
  kind: FindingKind
  /** The element to change. */
  element: Element
  cause: string
  fix: string
  /** If three or more elements have this mistake, as the rows of a table may, this lists all but the first. */
  others?: Element[]
}

export const quote = ({ attribute, value }: KnownRule): string => `${attribute}="${value}"`

/** A finding about a rule. `cause` continues a sentence that starts with the rule itself. */
export const findingFor = (rule: KnownRule, kind: FindingKind, cause: string, fix: string): Finding => ({
  kind,
  element: rule.carrier,
  cause: `${quote(rule)} ${cause}`,
  fix,
})
