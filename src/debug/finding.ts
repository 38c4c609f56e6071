import { groupBy } from '../lookup/maps.js'
import type { Rule } from '../lookup/rules.js'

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

export const quote = ({ attribute, value }: Rule): string => `${attribute}="${value}"`

/** A finding about a rule. `cause` continues a sentence that starts with the rule itself. */
export const findingFor = (rule: Rule, kind: FindingKind, cause: string, fix: string): Finding => ({
  kind,
  element: rule.carrier,
  cause: `${quote(rule)} ${cause}`,
  fix,
})

/** Up to this many identical findings are listed separately. More are grouped, as they probably come from a loop. */
export const MAX_SEPARATE_FINDINGS = 2

/** Removes the numbers in which rows differ, as in `#error-17`. */
export const withoutNumbers = (text: string): string => text.replace(/\w*\d\w*/g, '0')

/** The key is the same for one mistake in different rows, whatever their ids. */
export const groupingKeyOf = ({ cause, element }: Finding): string =>
  `${element.localName} ${cause.replace(/ id="[^"]*"/g, '').replace(/="[^"]*"/g, withoutNumbers)}`

/** Reports a mistake that a server's template has repeated as one finding. */
export function mergeRepeats(findings: Finding[]): Finding[] {
  const merged: Finding[] = []
  for (const alike of groupBy(findings, groupingKeyOf)) {
    const distinct = groupBy(alike, ({ element }) => element).map(([first]) => first)
    const [first, ...others] = distinct
    if (distinct.length <= MAX_SEPARATE_FINDINGS) merged.push(...distinct)
    else merged.push({ ...first, others: others.map(({ element }) => element) })
  }
  return merged
}
