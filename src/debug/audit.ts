// Finds the mistakes in a part of the page, in time linear in its size.
import type { KnownRule } from '../aspects/table.js'
import { addToGroup, groupBy } from '../lookup/maps.js'
import { matches, selfAndAncestors } from '../lookup/tree.js'
import { checkWinner, checkWritten } from './checks/index.js'
import { checkMessageParts } from './checks/messages.js'
import { checkName, checkOtherNames } from './checks/names.js'
import type { CoreView } from './core-view.js'
import { MAX_SEPARATE_FINDINGS, mergeRepeats, type Finding } from './finding.js'
import { elementsThroughShadows, hasHtmxAttribute, isSource } from './markup.js'
import { samplerFor } from './outcomes.js'
import { withQuickFind } from './quick-find.js'
import { similarityIn } from './similarity.js'
import { simulate, type Simulation } from './simulation.js'

type Check = (element: Element) => (Finding | undefined)[]

export function audit(view: CoreView, roots: ParentNode[]): Finding[] {
  const core = withQuickFind(view)
  const outcomesFor = samplerFor(core)
  const { kindOf, markupOf, rulesOf } = similarityIn(core)
  /** The simulations that each rule wins. Rules in identical markup share one entry. */
  const wins = new Map<string, Simulation[]>()
  const keyOf = ({ carrier, attribute }: KnownRule): string => `${markupOf(carrier)} ${attribute}`

  const checkAsSource: Check = (source) =>
    (isSource(core, source) ? outcomesFor(source) : []).flatMap((outcome) => {
      const simulation = simulate(core, source, outcome)
      return Object.values(simulation.rules).flatMap(([rule]) => {
        addToGroup(wins, keyOf(rule), simulation)
        return checkWinner(rule, simulation)
      })
    })

  const checkAsCarrier: Check = (carrier) => [
    ...checkOtherNames(core, carrier),
    ...rulesOf(carrier).flatMap(
      (rule) => checkName(core, rule) ?? checkWritten(core, rule, wins.get(keyOf(rule)) ?? [], outcomesFor),
    ),
  ]

  const elements = [...new Set(roots.flatMap(elementsThroughShadows))]
  const candidates = elements.filter((element) => hasHtmxAttribute(core, element) || matches(element, 'a[href], form'))
  const groups = groupBy(candidates, kindOf)
  const checkAll = (check: Check): Finding[] => groups.flatMap((group) => checkGroup(group, check))
  // Sources are checked first, because the checks of a rule need to know which simulations it wins.
  const findings = checkAll(checkAsSource)
  return mergeRepeats(findings.concat(checkAll(checkAsCarrier), checkMessageParts(core, candidates)))
}

/** Checks the first few elements of a group, and assumes that the rest have the same findings as the first. */
function checkGroup(group: Element[], check: Check): Finding[] {
  const checked = group
    .slice(0, MAX_SEPARATE_FINDINGS)
    .map((element) => check(element).filter((finding) => finding !== undefined))
  const firstAncestors = selfAndAncestors(group[0])
  const inferred = checked[0].flatMap((finding) => {
    const height = firstAncestors.indexOf(finding.element)
    return group
      .slice(MAX_SEPARATE_FINDINGS)
      .map((element) => ({ ...finding, element: selfAndAncestors(element)[height] ?? finding.element }))
  })
  return [...checked.flat(), ...inferred]
}
