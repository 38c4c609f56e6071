import type { Rule } from '../../lookup/rules.js'
import type { CoreView } from '../core-view.js'
import { findingFor, type Finding } from '../finding.js'
import { patternsOf } from '../outcomes.js'

export function unknownStatus(core: CoreView, rule: Rule): Finding {
  const ranges = patternsOf(core, 404).filter((pattern) => /^4.\D$/.test(pattern))
  return findingFor(
    rule,
    'unknown-status',
    `is no rule: "${rule.pattern}" is not a status pattern.`,
    `End the name in a code (404), a range (${ranges.join(', ')}), error, network or timeout.`,
  )
}
