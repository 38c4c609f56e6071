// Resolves the value of a rule. Each function throws if the rule is broken.
import { isField } from '../lookup/fields.js'
import { BrokenRule, type Rule } from '../lookup/rules.js'
import { findAll, findOne, type Scope } from '../lookup/selectors.js'
import { isForm } from '../lookup/tree.js'

export function findTarget(rule: Rule, scope: Scope): Element {
  const target = rule.value === 'default' ? scope.usualTarget : findOne(rule, scope)
  if (!target?.isConnected) throw new BrokenRule('no target found')
  return target
}

/** An invalid selector is better caught here than in the middle of htmx's swap. */
export function checkedSelector({ value }: Rule): string {
  new DocumentFragment().querySelector(value)
  return value
}

export function findTemplate(rule: Rule, scope: Scope): HTMLTemplateElement {
  const template = findOne(rule, scope)
  if (!(template instanceof HTMLTemplateElement)) throw new BrokenRule('no template found')
  return template
}

export function findResettable(rule: Rule, scope: Scope): Element[] {
  const matches = findAll(rule, scope)
  if (!matches.every((match) => isForm(match) || isField(match))) {
    throw new BrokenRule('not a form or a field')
  }
  return matches
}

export function findMessage(rule: Rule, scope: Scope): Element {
  const message = findOne(rule, scope)
  // A browser never shows a <template>.
  if (!message || message instanceof HTMLTemplateElement) throw new BrokenRule('no message found')
  return message
}
