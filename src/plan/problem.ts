import type { Rule } from '../lookup/rules.js'

/** A broken winning rule, or a malformed option. */
export interface Problem {
  rule: Pick<Rule, 'attribute' | 'value'>
  error: Error
}
