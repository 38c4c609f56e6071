// Checks for rules that need a newer version of htmx.
import { ASPECTS, type KnownRule } from '../../aspects/table.js'
import { CAPABILITIES, has, type Capability } from '../../htmx/capabilities.js'
import { isConnectionFailure } from '../../lookup/outcome.js'
import type { CoreView } from '../core-view.js'
import { findingFor, type Finding } from '../finding.js'
import { winnerOf, type Simulation } from '../simulation.js'

export const firstVersionWith = (capability: Capability): string => CAPABILITIES[capability][0]

function needs(core: CoreView, rule: KnownRule, capability: Capability, when = ''): Finding | undefined {
  if (has(core, capability)) return
  const cause = `needs htmx ${firstVersionWith(capability)}${when}, and this is ${core.htmx.version}.`
  return findingFor(rule, 'core-too-old', cause, 'Upgrade htmx.')
}

export function checkVersion(core: CoreView, rule: KnownRule): Finding | undefined {
  const capability = rule.aspect === 'select' && rule.value === 'unset' ? 'unselect' : ASPECTS[rule.aspect].needs
  return capability && needs(core, rule, capability)
}

export function checkVersionForOutcome(rule: KnownRule, simulation: Simulation): Finding | undefined {
  const { core, outcome } = simulation
  if (!isConnectionFailure(outcome)) {
    const isUnderSelect = rule.aspect === 'template' && rule.value !== 'none' && !simulation.canUnselect()
    return isUnderSelect ? needs(core, rule, 'unselect', ' under an hx-select') : undefined
  }
  if (rule.aspect !== 'swap' || !winnerOf(simulation, 'template')) return
  const when = ' for its modifiers after a failure'
  if (/\b(swap|transition):/.test(rule.value)) return needs(core, rule, 'ownSwapDelay', when)
  if (/\bscroll:|\bshow:\S+:/.test(rule.value)) return needs(core, rule, 'ownSwap', when)
}
