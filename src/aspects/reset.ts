import { BrokenRule } from '../lookup/broken-rule.js'
import type { Rule } from '../lookup/rules.js'
import { findAll, type Scope } from '../lookup/selectors.js'

export function findForms(rule: Rule, scope: Scope): Element[] {
  const matches = findAll(rule, scope)
  if (!matches.every((match) => match instanceof HTMLFormElement)) throw new BrokenRule('not a form')
  return matches
}

/** Not `form.reset`, which is the button of that name, if the form has one. */
export function resetForms(forms: Element[]): void {
  for (const form of forms) HTMLFormElement.prototype.reset.call(form)
}
