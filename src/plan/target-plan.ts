// The part of a plan that both builds make: the target of a response, after `HX-Retarget` and the options are applied.
import { findTarget } from '../aspects/resolvers.js'
import { isOn } from '../htmx/options.js'
import type { Rule } from '../lookup/rules.js'
import type { BasicExchange } from './exchange.js'

export interface TargetPlan {
  /** The element that the response is swapped into, even if htmx would not swap it. Without one, htmx decides. */
  target?: Element
  /** The winning target rule, and its error if it is broken. */
  rule?: Rule
  error?: Error
  /** Replaces a swap style that would destroy the error's box or the user's input. */
  safeStyle?: string
}

export const obeysRetarget = ({ isRetargeted, core }: BasicExchange): boolean =>
  isRetargeted() && isOn(core.htmx.config.responseTargetPrefersRetargetHeader)

/**
 * Whether `HX-Retarget` or `responseTargetPrefersExisting` makes the response swap into the target that htmx already
 * has.
 */
export function keepsTarget(exchange: BasicExchange): boolean {
  const { outcome, target, core } = exchange
  return (
    outcome !== 200 && !!target && (obeysRetarget(exchange) || isOn(core.htmx.config.responseTargetPrefersExisting))
  )
}

/** Whether this is a target rule that nothing overrides. */
export function isTargetRule({ aspect, pattern }: Rule, exchange: BasicExchange): boolean {
  if (aspect !== 'target' || obeysRetarget(exchange) || keepsTarget(exchange)) return false
  // Existing pages use `2*` for 201 to 299 beside an `hx-target` for 200. So a range matches a 200 only if nothing else
  // names a target.
  return exchange.outcome !== 200 || pattern === '200' || !(exchange.isRetargeted() || exchange.namesTarget())
}

export function planTarget(rules: Rule[], exchange: BasicExchange): TargetPlan {
  if (keepsTarget(exchange)) return { target: exchange.target }
  const rule = rules.find((one) => isTargetRule(one, exchange))
  try {
    return { rule, target: rule && findTarget(rule, exchange) }
  } catch (error) {
    return { rule, error: error as Error }
  }
}
