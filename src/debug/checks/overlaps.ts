// A rule that wins, but that another attribute makes useless or harmful.
import { isHtmx4 } from '../../cores/index.js'
import type { Rule } from '../../rules.js'
import { isFailure, patternsFor } from '../../status.js'
import { isOlderThan, type CoreView } from '../core.js'
import { nameOf } from '../elements.js'
import { about, quote, type Finding } from '../finding.js'
import { patternOf, type Lookup } from '../lookup.js'
import { isError } from '../outcomes.js'

/** Whether htmx 4's own attribute for this status sets a key, and so has the last word on it. */
const isSetByHxStatus = (core: CoreView, { source, outcome }: Lookup, key: string): boolean =>
  isHtmx4(core.htmx) &&
  patternsFor(outcome, 'x').some((pattern) => core.inherited(source, `hx-status:${pattern}`).includes(key))

export function checkSwapHidesError(core: CoreView, rule: Rule, lookup: Lookup): Finding | undefined {
  const { source, outcome, rules } = lookup
  if (rule.aspect !== 'target' || !isError(outcome) || rules.swap[0] || isSetByHxStatus(core, lookup, 'swap')) return
  const style = /^\s*(none|delete)\b/.exec(core.inherited(source, 'hx-swap'))?.[1]
  if (!style || (isFailure(outcome) && !rules.template[0])) return
  return about(
    rule,
    'error-hidden-by-swap',
    `shows nothing: hx-swap="${style}" on ${nameOf(source)} ${style === 'none' ? 'drops the error' : 'deletes that target'}.`,
    `Add hx-swap-${patternOf(rule)}="innerHTML".`,
  )
}

export function checkSelectHidesError(core: CoreView, rule: Rule, lookup: Lookup): Finding | undefined {
  const { source, outcome, rules } = lookup
  if (rule.aspect !== 'target' || isFailure(outcome) || !isError(outcome)) return
  const selector = core.inherited(source, 'hx-select')
  if (!selector || rules.select[0] || rules.template[0] || isSetByHxStatus(core, lookup, 'select')) return
  return about(
    rule,
    'error-hidden-by-select',
    `is left blank by an error that lacks "${selector}", the hx-select of ${nameOf(source)}.`,
    isOlderThan(core, '2.0.5')
      ? 'Upgrade to htmx 2.0.5 and add a select rule, or send errors that have that part.'
      : `Add hx-select-${patternOf(rule)}="unset".`,
  )
}

const digitsIn = (rule: Rule): number => patternOf(rule).replace(/\D/g, '').length

export function checkBodyReplaced(rule: Rule, { outcome, rules }: Lookup): Finding | undefined {
  const [target] = rules.target
  const changesBody = rule === (rules.template[0] ?? rules.select[0]) && rule.value !== 'unset'
  if (!changesBody || !target || isFailure(outcome)) return
  const isInherited = rule.carrier !== target.carrier && rule.carrier.contains(target.carrier)
  if (!isInherited || digitsIn(target) <= digitsIn(rule)) return
  return {
    kind: 'body-replaced',
    element: target.carrier,
    cause: `${quote(target)} does not get the whole response: it inherits ${quote(rule)} from ${nameOf(rule.carrier)}.`,
    fix: `Add hx-${rule.aspect}-${patternOf(rule)}="unset" here, or give that rule a narrower pattern.`,
  }
}
