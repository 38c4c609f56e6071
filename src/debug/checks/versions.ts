// What older cores have no hook for.
import type { WrittenRule } from '../../rules.js'
import { isFailure } from '../../status.js'
import { isOlderThan, type CoreView } from '../core.js'
import { about, type Finding } from '../finding.js'
import type { Lookup } from '../lookup.js'

const needs = (core: CoreView, rule: WrittenRule, version: string, when = ''): Finding | undefined =>
  isOlderThan(core, version)
    ? about(rule, 'core-too-old', `needs htmx ${version}${when}, and this is ${core.htmx.version}.`, 'Upgrade htmx.')
    : undefined

export function checkVersion(core: CoreView, rule: WrittenRule): Finding | undefined {
  if (rule.aspect === 'push-url') return needs(core, rule, '2.0.8')
  if (rule.aspect === 'select') return needs(core, rule, rule.value === 'unset' ? '2.0.5' : '2.0.0')
}

export function checkVersionForOutcome(core: CoreView, rule: WrittenRule, lookup: Lookup): Finding | undefined {
  const { source, outcome, rules } = lookup
  if (!isFailure(outcome)) {
    const isUnderSelect = rule.aspect === 'template' && core.inherited(source, 'hx-select')
    return isUnderSelect ? needs(core, rule, '2.0.5', ' under an hx-select') : undefined
  }
  if (rule.aspect !== 'swap' || !rules.template[0]) return
  const when = ' for its modifiers after a failure'
  if (/\b(swap|transition):/.test(rule.value)) return needs(core, rule, '2.0.5', when)
  if (/\bscroll:|\bshow:\S+:/.test(rule.value)) return needs(core, rule, '2.0.0', when)
}
