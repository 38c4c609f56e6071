// The part of a plan that both builds make: where a response goes, once the server and the options have had their say.
import { findTarget } from '../aspects/target.js'
import { isOn } from '../htmx/options.js'
import type { Rule } from '../lookup/rules.js'
import type { BasicExchange } from './exchange.js'

export interface TargetPlan {
  /** Where the response is routed: swapped, even if htmx would drop it. Nothing if it is left to htmx. */
  target?: Element
  /** The winning target rule, and what is wrong with it if it is broken. */
  rule?: Rule
  error?: Error
}

export const obeysRetarget = ({ isRetargeted, core }: BasicExchange): boolean =>
  isRetargeted() && isOn(core.htmx.config.responseTargetPrefersRetargetHeader)

/** Whether the header or an option makes the response swap into the target that htmx has for it. */
export function keepsTarget(exchange: BasicExchange): boolean {
  const { outcome, target, core } = exchange
  return (
    outcome !== 200 && !!target && (obeysRetarget(exchange) || isOn(core.htmx.config.responseTargetPrefersExisting))
  )
}

/** Whether this is a target rule that nothing outranks. */
export function isTargetRule({ aspect, pattern }: Rule, exchange: BasicExchange): boolean {
  if (aspect !== 'target' || obeysRetarget(exchange) || keepsTarget(exchange)) return false
  // Pages use `2*` for 201 to 299 beside `hx-target`, so it takes a 200 only if nothing else names a target.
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
