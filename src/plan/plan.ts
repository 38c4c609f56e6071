import type { Values } from '../aspects/table.js'
import type { Outcome } from '../lookup/outcome.js'
import type { Rule } from '../lookup/rules.js'
import type { Exchange } from './exchange.js'
import type { LoginSign } from './login.js'
import type { MatchingRules } from './matching-rules.js'
import type { TargetPlan } from './target-plan.js'

/** With `leave`, htmx decides whether to swap, and the rules only change how. */
export type Action = 'leave' | 'swap' | 'fall back' | 'redirect'

/** A broken winning rule, or a malformed option. */
export interface Problem {
  rule: Pick<Rule, 'attribute' | 'value'>
  error: Error
}

/** The inherited `target` is used only if the action is `swap`. */
export interface Plan extends TargetPlan {
  exchange: Exchange
  action: Action
  /** The outcome that the rules were looked up for: 401 if the session has expired. */
  outcome: Outcome
  /** Set if the session has expired. */
  loginSign?: LoginSign
  rules: MatchingRules
  /**
   * The resolved values of the winning rules. It leaves out rules that are broken, have no effect, or need a newer
   * htmx.
   */
  values: Partial<Values>
  problems: Problem[]
  /** Whether a broken rule has disabled the others. */
  areRulesDisabled?: boolean
  /** Whether a broken rule has left an error with nowhere to show. htmx 4 must then not swap it over the form. */
  hasLostItsPlace?: boolean
  /** Whether the content must show as its literal characters. */
  isLiteral?: boolean
  /** The element that an error is swapped into, by a rule or by htmx's own settings. */
  errorTarget?: Element
}
