// A rule that has no effect on any request.
import type { Rule, WrittenRule } from '../../rules.js'
import { isFailure, type Outcome } from '../../status.js'
import type { CoreView } from '../core.js'
import { nameOf } from '../elements.js'
import { about, quote, type Finding } from '../finding.js'
import { keepsExistingTarget, lookUp, patternOf, type Lookup } from '../lookup.js'
import { patternsOf } from '../outcomes.js'
import { isSource, outcomesFor, type Survey } from '../survey.js'

const isSame = (a: WrittenRule, b: Rule | undefined): boolean => a.carrier === b?.carrier && a.attribute === b.attribute

/** The lookups of a request from directly under the rule, so that a default that all sources override passes. */
function nearestLookups(survey: Survey, rule: WrittenRule): Lookup[] {
  const { core } = survey
  const { carrier } = rule
  const child = { parentElement: carrier, getAttributeNames: (): string[] => [] } as unknown as Element
  const source = isSource(core, carrier) || !carrier.firstElementChild ? carrier : child
  return outcomesFor(survey, carrier)
    .filter((outcome) => patternsOf(core, outcome).includes(patternOf(rule)))
    .map((outcome) => lookUp(core, source, outcome, () => false))
}

/** Whether the outcome leaves this aspect anything to decide. */
function matters(rule: WrittenRule, { outcome, rules }: Lookup): boolean {
  if (!isFailure(outcome) || rule.aspect === 'clear') return true
  if (rule.aspect === 'select' || rule.aspect === 'push-url') return false
  // `error` that is left with failures alone is of no use without a template.
  return patternOf(rule) !== 'error' || !!rules.template[0]
}

export function checkNeverWins(survey: Survey, rule: WrittenRule, won: Lookup[]): Finding | undefined {
  const wins = (lookup: Lookup): boolean => matters(rule, lookup) && isSame(rule, lookup.rules[rule.aspect][0])
  if (won.some(wins)) return
  const lookups = nearestLookups(survey, rule)
  if (lookups.some(wins)) return

  const never = (why: string, fix: string): Finding => about(rule, 'never-wins', `can never apply: ${why}.`, fix)
  const [{ outcome, rules }] = lookups
  const [winner, ...beaten] = rules[rule.aspect]
  if (!matters(rule, lookups[0])) return never('a failure has no body and never changes history', 'Remove it.')
  if (rule.aspect === 'target' && keepsExistingTarget(survey.core, outcome)) {
    return never('responseTargetPrefersExisting is on', 'Turn that option off, or remove the rule.')
  }
  if (!beaten.some((other) => isSame(rule, other))) {
    return never(
      'nothing inherits it',
      'Put it on the element that makes the request, or correct hx-disinherit or hx-inherit.',
    )
  }
  return never(
    `${quote(winner)} on ${nameOf(winner.carrier)} always comes first`,
    'Remove one of the two, or give both the same pattern, so that the nearer wins.',
  )
}

/** A form's request starts at the form, whichever of its controls sets it off. */
export function checkOnControl({ core }: Survey, rule: WrittenRule): Finding | undefined {
  const form = rule.carrier.matches('button, input, select, textarea') && rule.carrier.closest('form')
  if (!form || !isSource(core, form) || isSource(core, rule.carrier)) return
  return about(rule, 'never-wins', `can never apply: ${nameOf(form)} makes the request.`, 'Move it to the form.')
}

const swapsAnyway = (core: CoreView, outcome: Outcome): boolean =>
  !isFailure(outcome) && (core.swaps(outcome) || keepsExistingTarget(core, outcome))

/** A site-wide rule is fine as long as one of its sources has a target. */
export function checkNoTarget({ core }: Survey, rule: WrittenRule, won: Lookup[]): Finding | undefined {
  const asksForContent = ['swap', 'select', 'template'].includes(rule.aspect) && !['none', 'unset'].includes(rule.value)
  if (!asksForContent || !won.length) return
  if (won.some(({ outcome, rules }) => rules.target[0] || swapsAnyway(core, outcome))) return
  return about(
    rule,
    'no-target',
    'does nothing: without a target rule or an HX-Retarget header, nothing is swapped.',
    `Add hx-target-${patternOf(rule)}.`,
  )
}

export function checkNoTemplate(rule: WrittenRule, won: Lookup[]): Finding | undefined {
  const failures = won.filter(({ outcome }) => outcome === patternOf(rule))
  if (!['target', 'swap'].includes(rule.aspect) || !failures.length || failures.some(({ rules }) => rules.template[0]))
    return
  return about(
    rule,
    'no-template',
    'has nothing to show: a failed request has no body.',
    `Add hx-template-${patternOf(rule)}, with the selector of a <template>.`,
  )
}
