import { setting } from '../config.js'
import { yieldsToNamedTarget } from '../plan.js'
import { RULE_NAME, rulesFor, type Aspect, type Rule } from '../rules.js'
import { isFailure, type Outcome } from '../status.js'
import type { CoreView } from './core.js'

/** One outcome of one source's request, with no response header to outrank the rules. */
export interface Lookup {
  source: Element
  outcome: Outcome
  /** The rules for each aspect: the winner, and then those that it beats. */
  rules: Record<Aspect, Rule[]>
}

export const patternOf = ({ attribute }: { attribute: string }): string => RULE_NAME.exec(attribute)![3]

export const isBoosted = (core: CoreView, element: Element): boolean =>
  element.matches('a[href], form') && !['', 'false'].includes(core.inherited(element, 'hx-boost'))

export const keepsExistingTarget = ({ htmx }: CoreView, outcome: Outcome): boolean =>
  !isFailure(outcome) && outcome !== 200 && !!setting(htmx.config.responseTargetPrefersExisting)

export function lookUp(
  core: CoreView,
  source: Element,
  outcome: Outcome,
  namesTarget = (): unknown => core.inherited(source, 'hx-target') || isBoosted(core, source),
): Lookup {
  const rules: Lookup['rules'] = { target: [], swap: [], select: [], 'push-url': [], template: [], clear: [] }
  for (const rule of rulesFor(core.htmx, source, outcome)) {
    if (!(yieldsToNamedTarget(rule, outcome) && namesTarget())) rules[rule.aspect].push(rule)
  }
  if (keepsExistingTarget(core, outcome)) rules.target = []
  return { source, outcome, rules }
}

export const winnersOf = ({ rules }: Lookup): Rule[] => Object.values(rules).flatMap((rivals) => rivals.slice(0, 1))
