// A rule that has no effect on any request.
import { ASPECTS, type KnownRule } from '../../aspects/table.js'
import { isConnectionFailure, isError } from '../../lookup/outcome.js'
import { matches, rootOf } from '../../lookup/tree.js'
import { matchingRulesFor } from '../../plan/matching-rules.js'
import { keepsTarget } from '../../plan/target-plan.js'
import type { CoreView } from '../core-view.js'
import { findingFor, quote, type Finding } from '../finding.js'
import { isSource, labelOf } from '../markup.js'
import { patternsOf, type Sampler } from '../outcomes.js'
import { simulateExchange, winnerOf, type Simulation } from '../simulation.js'

const isSame = (a: KnownRule, b: KnownRule | undefined): boolean =>
  a.carrier === b?.carrier && a.attribute === b.attribute

/**
 * A stand-in for a child without attributes, with just what the lookup reads. Adding a real child would change the
 * page.
 */
const bareChildOf = (parentElement: Element): Element =>
  ({
    parentElement,
    parentNode: parentElement,
    getAttributeNames: (): string[] => [],
    getRootNode: (): Node => rootOf(parentElement),
  }) as unknown as Element

/**
 * Simulates requests from a direct child of the carrier. So a default is not reported just because every source
 * overrides it.
 */
function nearestSimulations(core: CoreView, { carrier, pattern }: KnownRule, outcomesFor: Sampler): Simulation[] {
  const source = isSource(core, carrier) || !carrier.firstElementChild ? carrier : bareChildOf(carrier)
  return outcomesFor(carrier)
    .filter((outcome) => patternsOf(core, outcome).includes(pattern))
    .map((outcome) => {
      const exchange = { ...simulateExchange(core, carrier, outcome), core, source, namesTarget: (): boolean => false }
      return { ...exchange, rules: matchingRulesFor(exchange) }
    })
}

/** Whether the rule needs a template to have any effect after a failed connection. */
const needsTemplate = ({ aspect }: KnownRule): boolean => aspect === 'target' || aspect === 'swap'

/** Whether this aspect can have any effect for this outcome. */
function matters(rule: KnownRule, simulation: Simulation): boolean {
  if (!isConnectionFailure(simulation.outcome)) return true
  if (ASPECTS[rule.aspect].needsResponse) return false
  // `checkNoTemplate` reports a `network` or `timeout` rule that has no template.
  return !needsTemplate(rule) || rule.pattern !== 'error' || !!winnerOf(simulation, 'template')
}

export function checkNeverWins(
  core: CoreView,
  rule: KnownRule,
  won: Simulation[],
  outcomesFor: Sampler,
): Finding | undefined {
  if (won.some((simulation) => matters(rule, simulation))) return
  const simulations = nearestSimulations(core, rule, outcomesFor)
  if (simulations.some((simulation) => matters(rule, simulation) && isSame(rule, winnerOf(simulation, rule.aspect))))
    return

  const never = (why: string, fix: string): Finding => findingFor(rule, 'never-wins', `can never apply: ${why}.`, fix)
  const simulation = simulations.find(({ rules }) => rules[rule.aspect]) ?? simulations[0]
  const [winner, ...beaten] = simulation.rules[rule.aspect] ?? []
  if (!matters(rule, simulation)) return never('a failure has no body and never changes history', 'Remove it.')
  if (ASPECTS[rule.aspect].needsError && !simulations.some(({ outcome }) => isError(outcome))) {
    return never('it is for errors alone', 'Remove it.')
  }
  if (rule.aspect === 'target' && keepsTarget(simulation)) {
    return never('responseTargetPrefersExisting is on', 'Turn that option off, or remove the rule.')
  }
  if (!beaten.some((other) => isSame(rule, other))) {
    return never(
      'nothing inherits it',
      'Put it on the element that makes the request, or correct hx-disinherit or hx-inherit.',
    )
  }
  return never(
    `${quote(winner)} on ${labelOf(winner.carrier)} always comes first`,
    'Remove one of the two, or give both the same pattern, so that the nearer wins.',
  )
}

/** A form's request comes from the form, whichever of its controls triggers it. */
export function checkOnControl(core: CoreView, rule: KnownRule): Finding | undefined {
  const form = matches(rule.carrier, 'button, input, select, textarea') && rule.carrier.closest('form')
  if (!form || !isSource(core, form) || isSource(core, rule.carrier)) return
  return findingFor(rule, 'never-wins', `can never apply: ${labelOf(form)} makes the request.`, 'Move it to the form.')
}

function hasSwap(simulation: Simulation): boolean {
  const { core, outcome } = simulation
  return (
    !!winnerOf(simulation, 'target') ||
    keepsTarget(simulation) ||
    (!isConnectionFailure(outcome) && core.swaps(outcome))
  )
}

/** A site-wide rule is fine as long as one of its sources has a target. */
export function checkNoTarget(rule: KnownRule, won: Simulation[]): Finding | undefined {
  const asksForContent = ['swap', 'select', 'template'].includes(rule.aspect) && !['none', 'unset'].includes(rule.value)
  if (!asksForContent || !won.length || won.some(hasSwap)) return
  return findingFor(
    rule,
    'no-target',
    'does nothing: without a target rule or an HX-Retarget header, nothing is swapped.',
    `Add hx-target-${rule.pattern}.`,
  )
}

export function checkNoTemplate(rule: KnownRule, won: Simulation[]): Finding | undefined {
  const failures = won.filter(({ outcome }) => outcome === rule.pattern)
  if (!needsTemplate(rule) || !failures.length || failures.some((simulation) => winnerOf(simulation, 'template')))
    return
  return findingFor(
    rule,
    'no-template',
    'has nothing to show: a failed request has no body.',
    `Add hx-template-${rule.pattern}, with the selector of a <template>.`,
  )
}
