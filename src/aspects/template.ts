import { BrokenRule } from '../lookup/broken-rule.js'
import type { Rule } from '../lookup/rules.js'
import { findOne, type Scope } from '../lookup/selectors.js'

export function findTemplate(rule: Rule, scope: Scope): HTMLTemplateElement {
  const template = findOne(rule, scope)
  if (!(template instanceof HTMLTemplateElement)) throw new BrokenRule('no template found')
  return template
}
