import { BrokenRule } from '../lookup/broken-rule.js'
import type { Rule } from '../lookup/rules.js'
import { findOne, type Scope } from '../lookup/selectors.js'

export function findMessage(rule: Rule, scope: Scope): Element {
  const message = findOne(rule, scope)
  // A browser never shows a <template>.
  if (!message || message instanceof HTMLTemplateElement) throw new BrokenRule('no message found')
  return message
}
