// A rule that wins, but that another attribute makes useless or harmful.
import { isError, isFailure } from '../../lookup/outcome.js'
import type { Rule } from '../../lookup/rules.js'
import { nameOf } from '../elements.js'
import { findingFor, quote, type Finding } from '../finding.js'
import type { Trial } from '../trial.js'
import { firstVersionWith } from './versions.js'

/** Whether htmx 4's own attribute for this status sets a key, and so has the last word on it. */
const isSetByHxStatus = ({ core, source, outcome }: Trial, key: string): boolean =>
  !isFailure(outcome) && core.statusAttribute(source, outcome).includes(key)

export function checkSwapHidesError(rule: Rule, trial: Trial): Finding | undefined {
  const { core, source, outcome, contests } = trial
  if (rule.aspect !== 'target' || !isError(outcome) || contests.swap || isSetByHxStatus(trial, 'swap')) return
  const style = /^\s*(none|delete)\b/.exec(core.inherited(source, 'hx-swap'))?.[1]
  if (!style || (isFailure(outcome) && !contests.template)) return
  return findingFor(
    rule,
    'error-hidden-by-swap',
    `shows nothing: hx-swap="${style}" on ${nameOf(source)} ${style === 'none' ? 'drops the error' : 'deletes that target'}.`,
    `Add hx-swap-${rule.pattern}="innerHTML".`,
  )
}

export function checkSelectHidesError(rule: Rule, trial: Trial): Finding | undefined {
  const { core, source, outcome, contests } = trial
  if (rule.aspect !== 'target' || isFailure(outcome) || !isError(outcome)) return
  const selector = core.inherited(source, 'hx-select')
  if (!selector || contests.select || contests.template || isSetByHxStatus(trial, 'select')) return
  return findingFor(
    rule,
    'error-hidden-by-select',
    `is left blank by an error that lacks "${selector}", the hx-select of ${nameOf(source)}.`,
    !core.has.unselect
      ? `Upgrade to htmx ${firstVersionWith('unselect')} and add a select rule, or send errors that have that part.`
      : `Add hx-select-${rule.pattern}="unset".`,
  )
}

const digitsIn = (rule: Rule): number => rule.pattern.replace(/\D/g, '').length

export function checkBodyReplaced(rule: Rule, { outcome, contests }: Trial): Finding | undefined {
  const [target] = contests.target ?? []
  const changesBody = rule.aspect === (contests.template ? 'template' : 'select') && rule.value !== 'unset'
  if (!changesBody || !target || isFailure(outcome)) return
  const isInherited = rule.carrier !== target.carrier && rule.carrier.contains(target.carrier)
  if (!isInherited || digitsIn(target) <= digitsIn(rule)) return
  return {
    kind: 'body-replaced',
    element: target.carrier,
    cause: `${quote(target)} does not get the whole response: it inherits ${quote(rule)} from ${nameOf(rule.carrier)}.`,
    fix: `Add hx-${rule.aspect}-${rule.pattern}="unset" here, or give that rule a narrower pattern.`,
  }
}
