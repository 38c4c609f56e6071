// Decides what becomes of a response. It reports nothing and changes nothing.
import { ASPECTS, type Aspect, type Values } from '../aspects/table.js'
import { isFailure, type Outcome } from '../lookup/outcome.js'
import type { Rule } from '../lookup/rules.js'
import { contestsFor, keepsTarget, type Contests } from './contests.js'
import type { Exchange } from './exchange.js'
import { styleOf } from './swap-style.js'

/** With `leave`, htmx decides whether to swap, and the rules only shape that swap. */
export type Verdict = 'leave' | 'swap'

/** A winning rule that is broken. */
export interface Problem {
  rule: Rule
  error: Error
}

export interface Plan {
  /** The outcome that the rules were looked up for. */
  outcome: Outcome
  contests: Contests
  /** What the winners stand for, less those that are broken or that this htmx cannot apply. */
  values: Partial<Values>
  problems: Problem[]
  /** Whether a broken rule has taken the others down. */
  isVoided: boolean
  verdict: Verdict
  /** Whether the content must show as its literal characters. */
  isLiteral: boolean
}

export const winnersOf = ({ contests }: Plan): Rule[] => Object.values(contests).map(([winner]) => winner)

export function makePlan(exchange: Exchange): Plan {
  const { outcome } = exchange
  const contests = contestsFor(exchange, outcome)
  const plan: Plan = {
    outcome,
    contests,
    values: {},
    problems: [],
    isVoided: false,
    verdict: 'leave',
    isLiteral: false,
  }
  resolveWinners(plan, exchange)
  if (plan.isVoided) keepOnly(plan, [])
  dropWhatCannotBeUnselected(plan, exchange)
  plan.verdict = verdictOf(plan, exchange)
  plan.isLiteral = isLiteral(plan, exchange)
  return plan
}

function resolveWinners(plan: Plan, exchange: Exchange): void {
  for (const rule of winnersOf(plan)) {
    const { resolve, needs, voidsOthers } = ASPECTS[rule.aspect]
    try {
      const value = resolve(rule, exchange)
      if (!needs || exchange.core.has[needs]) Object.assign(plan.values, { [rule.aspect]: value })
    } catch (error) {
      plan.problems.push({ rule, error: error as Error })
      if (voidsOthers) plan.isVoided = true
    }
  }
}

/** Takes out the other aspects. A broken rule stays in its contest, where `explain` shows it. */
function keepOnly(plan: Plan, kept: Aspect[]): void {
  for (const winner of winnersOf(plan)) {
    if (kept.includes(winner.aspect) || plan.problems.some(({ rule }) => rule === winner)) continue
    delete plan.contests[winner.aspect]
    delete plan.values[winner.aspect]
  }
}

/** A selection that stays in force would blank a template, so the response is better shown as it is. */
function dropWhatCannotBeUnselected({ values, outcome }: Plan, exchange: Exchange): void {
  const needsWhole = values.template || values.select === 'unset'
  if (!needsWhole || isFailure(outcome) || exchange.canUnselect()) return
  delete values.template
  delete values.select
}

function verdictOf({ values, outcome }: Plan, exchange: Exchange): Verdict {
  // A failure has no body, so it has something to show only with a template.
  const hasContent = !isFailure(outcome) || !!values.template
  return keepsTarget(exchange, outcome) || (values.target && hasContent) ? 'swap' : 'leave'
}

/** A header that asks for text counts too, but only for a response that is ours. */
function isLiteral({ values, verdict }: Plan, { imposed }: Exchange): boolean {
  return (!!values.swap || verdict === 'swap') && styleOf(imposed.swap ?? values.swap) === 'textContent'
}
