import type { WrittenRule } from '../../rules.js'
import type { CoreView } from '../core.js'
import { about, type Finding } from '../finding.js'
import { patternOf } from '../lookup.js'
import { patternsOf } from '../outcomes.js'

export function unknownStatus(core: CoreView, rule: WrittenRule): Finding {
  const ranges = patternsOf(core, 404).filter((pattern) => /^4.\D$/.test(pattern))
  return about(
    rule,
    'unknown-status',
    `is no rule: "${patternOf(rule)}" is not a status pattern.`,
    `End the name in a code (404), a range (${ranges.join(', ')}), error, network or timeout.`,
  )
}
