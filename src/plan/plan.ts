import type { Values } from '../aspects/table.js'
import type { Outcome } from '../lookup/outcome.js'
import type { Exchange } from './exchange.js'
import type { MatchingRules } from './matching-rules.js'
import type { Problem } from './problem.js'
import type { TargetPlan } from './target-plan.js'

/** With `leave`, htmx decides whether to swap, and the rules only change how. */
export type Action = 'leave' | 'swap' | 'fall back' | 'redirect'

/** The inherited `target` is used only if the action is `swap`. */
export interface Plan extends TargetPlan {
  exchange: Exchange
  action: Action
  /** The outcome that the rules were looked up for: 401 if the session has expired. */
  outcome: Outcome
  isExpired?: boolean
  rules: MatchingRules
  /**
   * The resolved values of the winning rules. It leaves out rules that are broken, have no effect, or need a newer
   * htmx.
   */
  values: Partial<Values>
  problems: Problem[]
  /** Whether a broken rule has disabled the others. */
  areRulesDisabled?: boolean
  /** Whether the content must show as its literal characters. */
  isLiteral?: boolean
  /** Whether only the out-of-band parts of an error show, so that its target must be left as it is. */
  swapsOnlyOutOfBand?: boolean
  /** The element that an error is swapped into, by a rule or by htmx's own settings. */
  errorTarget?: Element
}
