import type { Rule } from '../lookup/rules.js'

/** A winning rule that is broken, or an option that is. */
export interface Problem {
  rule: Pick<Rule, 'attribute' | 'value'>
  error: Error
}
