import { BrokenRule } from '../../lookup/broken-rule.js'
import type { Rule } from '../../lookup/rules.js'
import { isRelative, type Scope } from '../../lookup/selectors.js'
import { nameOf } from '../elements.js'
import { findingFor, type Finding } from '../finding.js'
import { tryRule } from '../trial.js'

export function checkSelector(rule: Rule, scope: Scope): Finding | undefined {
  const { error } = tryRule(rule, scope)
  if (!error) return
  if (!(error instanceof BrokenRule)) {
    return findingFor(rule, 'invalid-selector', 'is not a valid selector.', 'Correct its syntax.')
  }
  const wanted = rule.aspect === 'template' ? '<template>' : 'element'
  const from = isRelative(rule.value) ? ` from ${nameOf(scope.source)}, which makes the request` : ''
  return findingFor(
    rule,
    'selector-finds-nothing',
    `finds no ${wanted}${from}.`,
    `Correct it, or add that ${wanted} to the page.`,
  )
}
