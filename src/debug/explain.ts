import { NAME } from '../report.js'
import type { Aspect, Rule } from '../rules.js'
import type { Outcome } from '../status.js'
import { checkWinner } from './checks/index.js'
import type { CoreView } from './core.js'
import type { Finding } from './finding.js'
import { lookUp } from './lookup.js'
import { OUTCOMES } from './outcomes.js'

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
  /** What keeps the rule from working as it reads. */
  findings: Finding[]
}

/** For each aspect the rule that wins, or `null` if the core decides. */
export type Explanation = Record<Aspect, WinningRule | null>

const explained = ({ attribute, value, carrier }: Rule): ExplainedRule => ({ attribute, value, element: carrier })

export function explain(core: CoreView, source: Element, outcome: Outcome | `${number}`): Explanation {
  const known = OUTCOMES.find((candidate) => `${candidate}` === `${outcome}`)
  if (!source?.getAttributeNames)
    throw new TypeError(`${NAME}: explain() takes an element first, not ${String(source)}`)
  if (!known)
    throw new RangeError(`${NAME}: an outcome is a status from 200 to 599, "network" or "timeout", not ${outcome}`)

  const lookup = lookUp(core, source, known)
  const explainAspect = ([winner, ...beaten]: Rule[]): WinningRule | null =>
    winner ? { ...explained(winner), beaten: beaten.map(explained), findings: checkWinner(core, winner, lookup) } : null
  return Object.fromEntries(
    Object.entries(lookup.rules).map(([aspect, rules]) => [aspect, explainAspect(rules)]),
  ) as Explanation
}
