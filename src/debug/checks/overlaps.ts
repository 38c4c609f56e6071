// Checks for a rule that defeats another rule.
import type { KnownRule } from '../../aspects/table.js'
import { isConnectionFailure } from '../../lookup/outcome.js'
import { itemsOf } from '../../lookup/selectors.js'
import { contains } from '../../lookup/tree.js'
import { findingFor, quote, type Finding } from '../finding.js'
import { labelOf } from '../markup.js'
import { patternsOf } from '../outcomes.js'
import { elementsNamedBy, foundBy, winnerOf, type Simulation } from '../simulation.js'

const isAbove = (outer: KnownRule, inner: KnownRule): boolean =>
  outer.carrier !== inner.carrier && contains(outer.carrier, inner.carrier)

const digitsIn = ({ pattern }: KnownRule): number => pattern.replace(/\D/g, '').length

export function checkBodyReplaced(rule: KnownRule, simulation: Simulation): Finding | undefined {
  const target = winnerOf(simulation, 'target')
  const hasTemplate = (winnerOf(simulation, 'template')?.value ?? 'none') !== 'none'
  const changesBody = rule.aspect === (hasTemplate ? 'template' : 'select') && rule.value !== 'unset'
  if (!changesBody || !target || isConnectionFailure(simulation.outcome)) return
  if (!isAbove(rule, target) || digitsIn(target) <= digitsIn(rule)) return
  return {
    kind: 'body-replaced',
    element: target.carrier,
    cause: `${quote(target)} does not get the whole response: it inherits ${quote(rule)} from ${labelOf(rule.carrier)}.`,
    // The fix names only the target's own status, so that the outer rule still applies to the others.
    fix: `Add hx-${rule.aspect}-${target.pattern}="${hasTemplate ? 'none' : 'unset'}" here.`,
  }
}

/** Rewrites `this`, so that the selector finds the same element when it is copied to another rule. */
function portableValueOf({ value, attribute }: KnownRule): string {
  const asCarrier = `closest [${attribute.replace(/[*:]/g, '\\$&')}='${value}']`
  return itemsOf(value)
    .map((item) => (item === 'this' ? asCarrier : item))
    .join(', ')
}

export function checkClearHidesOuter(rule: KnownRule, simulation: Simulation): Finding | undefined {
  if (rule.aspect !== 'clear') return
  const cleared = foundBy(simulation, 'clear')
  // A nearer rule that clears only some of an item's matches is narrowing it on purpose.
  function isLeftOut(outer: KnownRule, value: string): boolean {
    const matches = elementsNamedBy({ ...outer, value }, simulation)
    return matches.length > 0 && !matches.some((match) => cleared.some((one) => contains(one, match)))
  }
  const outer = simulation.rules.clear!.find(
    (other) => isAbove(other, rule) && itemsOf(other.value).some((item) => isLeftOut(other, item)),
  )
  if (!outer) return
  return findingFor(
    rule,
    'clear-hides-outer',
    `hides ${quote(outer)} on ${labelOf(outer.carrier)}, so what that rule would empty stays up.`,
    `Write ${rule.attribute}="${rule.value}, ${portableValueOf(outer)}".`,
  )
}

export function checkRedirectTakesTarget(rule: KnownRule, simulation: Simulation): Finding | undefined {
  const target = winnerOf(simulation, 'target')
  if (rule.aspect !== 'redirect' || rule.value === 'none' || !target || !isAbove(rule, target)) return
  // A redirect for 401 is meant to override a target for all errors.
  const order = patternsOf(simulation.core, simulation.outcome)
  if (order.indexOf(target.pattern) > order.indexOf(rule.pattern)) return
  return findingFor(
    target,
    'redirect-takes-target',
    `loses its response: ${quote(rule)} on ${labelOf(rule.carrier)} leaves the page first.`,
    `Add hx-redirect-${target.pattern}="none" here.`,
  )
}
