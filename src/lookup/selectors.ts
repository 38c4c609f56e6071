// Finds the elements that a rule's selector names. Each function throws on an invalid selector.
import type { Core } from '../cores/core.js'
import type { Rule } from './rules.js'

/** What a rule's value is resolved against. */
export interface Scope {
  core: Core
  source: Element
}

/** Whether what a selector finds depends on where the search starts. */
export const isRelative = (selector: string): boolean => /^(closest|find|next|previous|host\b)/.test(selector)

/** A source that has left the page can no longer see it, so plain selectors then start from the body. */
const startOf = ({ value }: Rule, source: Element): Element =>
  source.isConnected || isRelative(value) ? source : document.body

const isInPage = (found: unknown): found is Element => found instanceof Element && found.isConnected

/** What `hx-target` would find, except that `this` is the element with the rule. */
export function findOne(rule: Rule, { core, source }: Scope): Element | undefined {
  const found = rule.value === 'this' ? rule.carrier : core.find(startOf(rule, source), rule.value)
  return isInPage(found) ? found : undefined
}

/** Every match of plain CSS or of `find …`, and the one element of any other form. */
export function findAll(rule: Rule, scope: Scope): Element[] {
  const first = findOne(rule, scope)
  const start = startOf(rule, scope.source)
  const css = rule.value.replace(/^find /, '')
  const root = css === rule.value ? (start.getRootNode() as ParentNode) : start
  // Read as CSS, `closest tr` and the like match nothing. Only the `<tr/>` form is not CSS at all.
  const matches = css.includes('/>') ? [] : [...root.querySelectorAll(css)]
  return first && !matches.length ? [first] : matches
}
