// A simulated request, which goes through the same plan as a real one.
import { has } from '../htmx/capabilities.js'
import { ASPECTS, type Aspect, type Values, type KnownRule } from '../aspects/table.js'
import { isError, isConnectionFailure, type Outcome } from '../lookup/outcome.js'
import { isRelative, itemsOf, type Scope } from '../lookup/selectors.js'
import { matchingRulesFor, type MatchingRules } from '../plan/matching-rules.js'
import type { Exchange } from '../plan/exchange.js'
import { styleOf } from '../plan/swap-style.js'
import type { CoreView } from './core-view.js'
import { isBoosted, usualTargetOf } from './markup.js'

/** One outcome of one source's request, without any response header that would override the rules. */
export interface Simulation extends Exchange {
  core: CoreView
  /** The rules that match, even if a broken rule would disable them. */
  rules: MatchingRules
}

/** A URL that is neither the page's own nor the login page's. */
const ELSEWHERE = 'https://example.invalid/'

export function simulateExchange(core: CoreView, source: Element, outcome: Outcome): Exchange {
  const usualTarget = usualTargetOf(core, source)
  return {
    core,
    source,
    outcome,
    method: 'GET',
    requestUrl: ELSEWHERE,
    responseUrl: isConnectionFailure(outcome) ? undefined : ELSEWHERE,
    text: '',
    mediaType: () => 'text/plain',
    sends: () => false,
    interruptsDraft: () => false,
    isSwapRequested: false,
    usualSwapStyle: () => styleOf(core.inherited(source, 'hx-swap')),
    usualSelect: () => core.inherited(source, 'hx-select'),
    target: isConnectionFailure(outcome) ? undefined : (usualTarget ?? source),
    usualTarget,
    responseHeaders: () => new Headers(),
    isRetargeted: () => false,
    namesTarget: () => !!core.inherited(source, 'hx-target') || isBoosted(core, source),
    canUnselect: () => has(core, 'unselect') || !core.inherited(source, 'hx-select'),
  }
}

export function simulate(core: CoreView, source: Element, outcome: Outcome): Simulation {
  const exchange = simulateExchange(core, source, outcome)
  return { ...exchange, core, rules: matchingRulesFor(exchange) }
}

export const winnerOf = ({ rules }: Simulation, aspect: Aspect): KnownRule | undefined => rules[aspect]?.[0]

export const isDefault = (rule: KnownRule): boolean => rule.aspect === 'target' && rule.value === 'default'

/** Whether the rule finds a different element for different sources. */
export const dependsOnSource = (rule: KnownRule): boolean => isDefault(rule) || itemsOf(rule.value).some(isRelative)

/** Resolves a rule, or returns the error that shows it to be broken. */
export function tryRule(rule: KnownRule, scope: Scope): { value?: Values[Aspect]; error?: Error } {
  try {
    return { value: ASPECTS[rule.aspect].resolve(rule, scope) }
  } catch (error) {
    return { error: error as Error }
  }
}

/** The elements that a rule names. None if it is broken. */
export const elementsNamedBy = (rule: KnownRule, scope: Scope): Element[] =>
  [tryRule(rule, scope).value].flat().filter((value) => value instanceof Element)

export function foundBy(simulation: Simulation, aspect: Aspect): Element[] {
  const winner = winnerOf(simulation, aspect)
  return winner ? elementsNamedBy(winner, simulation) : []
}

/** Whether this is a target rule that puts an error in the page. */
export function routesError(rule: KnownRule, simulation: Simulation): boolean {
  const { outcome } = simulation
  return (
    rule.aspect === 'target' &&
    isError(outcome) &&
    (!isConnectionFailure(outcome) || foundBy(simulation, 'template').length > 0)
  )
}
