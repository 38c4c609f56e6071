// A rule whose value cannot work.
import type { KnownRule } from '../../aspects/table.js'
import { BrokenRule } from '../../lookup/rules.js'
import type { Scope } from '../../lookup/selectors.js'
import { findingFor, type Finding } from '../finding.js'
import { labelOf } from '../markup.js'
import { dependsOnSource, tryRule } from '../simulation.js'

export function checkValue(rule: KnownRule, scope: Scope): Finding | undefined {
  const { value, error } = tryRule(rule, scope)
  if (rule.aspect === 'target' && value === document.documentElement) {
    const cause = 'breaks the page: htmx drops the <head> and <body> of a response.'
    return findingFor(rule, 'target-is-html', cause, 'Target body.')
  }
  if (!error) return
  if (rule.aspect === 'redirect') {
    return findingFor(rule, 'invalid-address', 'is not an http or https URL.', 'Give a path, a URL or true.')
  }
  if (!(error instanceof BrokenRule)) {
    return findingFor(rule, 'invalid-selector', 'is not a valid selector.', 'Correct its syntax.')
  }
  if (rule.aspect === 'reset') {
    return findingFor(
      rule,
      'not-a-form',
      'finds an element that is not a form or a field.',
      'Name the field, or the form, as "closest form" does.',
    )
  }
  const wanted = rule.aspect === 'template' ? '<template>' : 'element'
  const from = dependsOnSource(rule) ? ` from ${labelOf(scope.source)}, which makes the request` : ''
  const fix = `Correct it, or add that ${wanted} to the page.`
  return findingFor(rule, 'selector-finds-nothing', `finds no ${wanted}${from}.`, fix)
}
