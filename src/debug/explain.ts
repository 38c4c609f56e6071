import { ASPECT_NAMES, type Aspect, type KnownRule } from '../aspects/table.js'
import type { Outcome } from '../lookup/outcome.js'
import { makePlan } from '../plan/make-plan.js'
import { NAME } from '../htmx/name.js'
import { checkWinner } from './checks/index.js'
import type { CoreView } from './core-view.js'
import type { Finding } from './finding.js'
import { OUTCOMES } from './outcomes.js'
import { simulate } from './simulation.js'

export interface ExplainedRule {
  /** The attribute's name as it is written. */
  attribute: string
  value: string
  /** The element that carries it. */
  element: Element
}

export interface WinningRule extends ExplainedRule {
  /** The other rules that match, the strongest first. */
  beaten: ExplainedRule[]
  /** The problems that keep the rule from working as intended. */
  findings: Finding[]
}

/** For each aspect the rule that wins, or `null` if none applies. */
export type Explanation = Record<Aspect, WinningRule | null>

const explained = ({ attribute, value, carrier }: KnownRule): ExplainedRule => ({ attribute, value, element: carrier })

export function explain(core: CoreView, source: Element, outcome: Outcome | `${number}`): Explanation {
  const known = OUTCOMES.find((candidate) => `${candidate}` === `${outcome}`)
  if (!source?.getAttributeNames)
    throw new TypeError(`${NAME}: explain() takes an element first, not ${String(source)}`)
  if (!known)
    throw new RangeError(`${NAME}: an outcome is a status from 200 to 599, "network" or "timeout", not ${outcome}`)

  const simulation = simulate(core, source, known)
  const { rules } = makePlan(simulation)
  function explainAspect(aspect: Aspect): WinningRule | null {
    const [winner, ...beaten] = rules[aspect] ?? []
    return winner
      ? { ...explained(winner), beaten: beaten.map(explained), findings: checkWinner(winner, simulation) }
      : null
  }
  return Object.fromEntries(ASPECT_NAMES.map((aspect) => [aspect, explainAspect(aspect)])) as Explanation
}
