import { setting, type Htmx } from './config.js'
import { rulesFor, type Aspect, type Rule } from './rules.js'
import { meaningOf, type Resolver } from './selectors.js'
import { report } from './report.js'
import { isFailure, type Outcome } from './status.js'

/** What an adapter knows about a finished request, in terms that suit every core. */
export interface Exchange {
  source: Element
  outcome: Outcome
  /** Where the core would swap. Nothing if `HX-Retarget` finds no element. */
  established: unknown
  hasRetargetHeader: unknown
  /** Truthy if `hx-target`, boosting or a script has named the target. A function, since asking walks the DOM. */
  namesTarget: () => unknown
  resolve: Resolver
  /** Set for a look ahead, so that a broken rule is not reported twice. */
  quiet?: boolean
}

/** What to do with a response. What is absent is left to the core. */
export interface Plan {
  target?: Element
  swap?: string
  select?: string
  'push-url'?: string
  template?: HTMLTemplateElement
  clear?: Element[]
  /** Truthy if the response swaps even where the core would drop it. */
  routed?: unknown
  /** Whether a broken rule has voided all the others. */
  voided?: boolean
}

/** A wildcard target takes a 200 only if nothing else names a target: pages use `2*` for 201 to 299 beside `hx-target`. */
export const yieldsToNamedTarget = (rule: Rule, outcome: Outcome): unknown =>
  rule.aspect === 'target' && outcome === 200 && rule.rank

export const makePlan = (
  htmx: Htmx,
  { source, outcome, established, hasRetargetHeader, namesTarget, resolve, quiet }: Exchange,
): Plan => {
  const retargeted = established && hasRetargetHeader
  const prefersHeader = retargeted && setting(htmx.config.responseTargetPrefersRetargetHeader)
  const routed =
    established &&
    !isFailure(outcome) &&
    outcome !== 200 &&
    (prefersHeader || setting(htmx.config.responseTargetPrefersExisting))
  const decided: Partial<Record<Aspect, unknown>> = { target: prefersHeader || routed, template: prefersHeader }
  const plan: Plan = {}
  let voided = false

  for (const rule of rulesFor(htmx, source, outcome)) {
    if (decided[rule.aspect] || (yieldsToNamedTarget(rule, outcome) && (retargeted || namesTarget()))) continue
    decided[rule.aspect] = true
    try {
      plan[rule.aspect] = meaningOf(rule, source, resolve) as never
    } catch (cause) {
      if (!quiet) report(source, outcome, rule, cause)
      voided ||= rule.aspect !== 'clear'
    }
  }
  if (retargeted && !plan.target) delete plan.template
  if (plan.template) plan.select = 'unset'
  // A failure has no body, so it has something to show only with a template.
  plan.routed = routed || (plan.target && (plan.template || !isFailure(outcome)))
  return voided ? { routed, voided } : plan
}
