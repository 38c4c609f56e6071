import { takesUnset, type KnownRule } from '../../aspects/table.js'
import type { CoreView } from '../core-view.js'
import type { Finding } from '../finding.js'
import type { Sampler } from '../outcomes.js'
import { dependsOnSource, type Simulation } from '../simulation.js'
import { checkActivation } from './activation.js'
import { checkSelectHidesError, checkSwapSuitsError, checkUrlChanges } from './made-for-success.js'
import { checkMessageIsHidden } from './messages.js'
import { checkNeverWins, checkNoTarget, checkNoTemplate, checkOnControl } from './no-effect.js'
import { checkBodyReplaced, checkClearHidesOuter, checkRedirectTakesTarget } from './overlaps.js'
import { checkValue } from './values.js'
import { checkVersion, checkVersionForOutcome } from './versions.js'

const SIMULATION_CHECKS = [
  checkVersionForOutcome,
  checkSwapSuitsError,
  checkSelectHidesError,
  checkUrlChanges,
  checkBodyReplaced,
  checkClearHidesOuter,
  checkRedirectTakesTarget,
]

/** Checks a rule that wins a simulation. */
export function checkWinner(rule: KnownRule, simulation: Simulation): Finding[] {
  const off = checkActivation(rule, simulation)
  const effects = off ? [] : SIMULATION_CHECKS.map((check) => check(rule, simulation))
  return [off, checkValue(rule, simulation), checkVersion(simulation.core, rule), ...effects].filter(
    (finding) => finding !== undefined,
  )
}

/** Checks a rule by itself, given all the simulations that it wins. */
export function checkWritten(
  core: CoreView,
  rule: KnownRule,
  won: Simulation[],
  outcomesFor: Sampler,
): (Finding | undefined)[] {
  if (!rule.value || (rule.value === 'unset' && !takesUnset(rule.aspect))) return []
  const scope = { core, source: rule.carrier }
  const value = checkValue(rule, scope)
  return [
    // A relative selector is meant to start at the source. From the carrier we can only check that it is valid.
    value?.kind !== 'invalid-selector' && dependsOnSource(rule) ? undefined : value,
    checkVersion(core, rule),
    checkMessageIsHidden(rule, scope),
    checkOnControl(core, rule) ??
      checkNeverWins(core, rule, won, outcomesFor) ??
      checkNoTemplate(rule, won) ??
      checkNoTarget(rule, won),
  ]
}
