import { BrokenRule } from '../lookup/broken-rule.js'
import { isField } from '../lookup/fields.js'
import type { Rule } from '../lookup/rules.js'
import { findAll, type Scope } from '../lookup/selectors.js'
import { isForm } from '../lookup/tree.js'

export function findResettable(rule: Rule, scope: Scope): Element[] {
  const matches = findAll(rule, scope)
  if (!matches.every((match) => isForm(match) || isField(match))) {
    throw new BrokenRule('not a form or a field')
  }
  return matches
}
