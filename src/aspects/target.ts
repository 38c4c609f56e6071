import { BrokenRule } from '../lookup/broken-rule.js'
import type { Rule } from '../lookup/rules.js'
import { findOne, type Scope } from '../lookup/selectors.js'

export function findTarget(rule: Rule, scope: Scope): Element {
  const target = rule.value === 'default' ? scope.usualTarget : findOne(rule, scope)
  if (!target?.isConnected) throw new BrokenRule('no target found')
  return target
}
