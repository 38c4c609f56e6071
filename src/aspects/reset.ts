import { BrokenRule } from '../lookup/broken-rule.js'
import type { Rule } from '../lookup/rules.js'
import { findAll, type Scope } from '../lookup/selectors.js'

export const FIELDS = 'input, select, textarea'

export function findResettable(rule: Rule, scope: Scope): Element[] {
  const matches = findAll(rule, scope)
  if (!matches.every((match) => match instanceof HTMLFormElement || match.matches(FIELDS))) {
    throw new BrokenRule('not a form or a field')
  }
  return matches
}
