import type { Values } from '../aspects/table.js'
import type { Outcome } from '../lookup/outcome.js'
import type { Exchange } from './exchange.js'
import type { MatchingRules } from './matching-rules.js'
import type { Problem } from './problem.js'
import type { TargetPlan } from './target-plan.js'

/** With `leave`, htmx decides whether to swap, and the rules only shape that swap. */
export type Action = 'leave' | 'swap' | 'fall back' | 'redirect'

/** Its `target` applies if the action is `swap`. */
export interface Plan extends TargetPlan {
  exchange: Exchange
  action: Action
  /** The outcome that the rules were looked up for: 401 if the session has expired. */
  outcome: Outcome
  isExpired?: boolean
  rules: MatchingRules
  /** What the winners stand for, less those that are broken, do nothing or that this htmx cannot apply. */
  values: Partial<Values>
  problems: Problem[]
  /** Whether a broken rule has taken the others down. */
  areRulesDisabled?: boolean
  /** Whether the content must show as its literal characters. */
  isLiteral?: boolean
  /** The element that an error is swapped into, be it by a rule or by htmx's own settings. */
  errorTarget?: Element
}
