import type { WrittenRule } from '../rules.js'
import { checkNeverWins, checkNoTarget, checkNoTemplate, checkOnControl } from './checks/idle.js'
import { checkWinner } from './checks/index.js'
import { unknownStatus } from './checks/names.js'
import { checkSelector, isRelative } from './checks/selectors.js'
import { checkVersion } from './checks/versions.js'
import type { CoreView } from './core.js'
import { elementsIn } from './elements.js'
import type { Finding } from './finding.js'
import { lookUp, patternOf, winnersOf, type Lookup } from './lookup.js'
import { OUTCOMES, patternsOf } from './outcomes.js'
import { isSource, outcomesFor, rulesOn, type Survey } from './survey.js'

export function audit(core: CoreView, roots: ParentNode[]): Finding[] {
  const survey: Survey = { core, samples: new Map() }
  const elements = [...new Set(roots.flatMap(elementsIn))]
  const findings: (Finding | undefined)[] = []

  const wins = new Map<Element, { attribute: string; lookup: Lookup }[]>(elements.map((element) => [element, []]))
  for (const source of elements.filter((element) => isSource(core, element))) {
    for (const outcome of outcomesFor(survey, source)) {
      const lookup = lookUp(core, source, outcome)
      for (const rule of winnersOf(lookup)) {
        wins.get(rule.carrier)?.push({ attribute: rule.attribute, lookup })
        findings.push(...checkWinner(core, rule, lookup))
      }
    }
  }

  const patterns = new Set(OUTCOMES.flatMap((outcome) => patternsOf(core, outcome)))
  for (const rule of elements.flatMap(rulesOn)) {
    const won = wins.get(rule.carrier)!.flatMap(({ attribute, lookup }) => (attribute === rule.attribute ? lookup : []))
    findings.push(...(patterns.has(patternOf(rule)) ? checkWritten(survey, rule, won) : [unknownStatus(core, rule)]))
  }
  return withoutRepeats(findings.filter((finding) => finding !== undefined))
}

/** What is wrong with a rule, given all the lookups that it wins. */
function checkWritten(survey: Survey, rule: WrittenRule, won: Lookup[]): (Finding | undefined)[] {
  if (!rule.value || (rule.value === 'unset' && rule.aspect !== 'select')) return []
  const selector = checkSelector(survey.core, rule, rule.carrier)
  return [
    // From the carrier, a relative selector shows only whether it is valid.
    selector?.kind === 'selector-finds-nothing' && isRelative(rule) ? undefined : selector,
    checkVersion(survey.core, rule),
    checkOnControl(survey, rule) ??
      checkNeverWins(survey, rule, won) ??
      checkNoTemplate(rule, won) ??
      checkNoTarget(survey, rule, won),
  ]
}

function withoutRepeats(findings: Finding[]): Finding[] {
  const seen = new Map<Element, Set<string>>(findings.map(({ element }) => [element, new Set()]))
  return findings.filter(({ element, cause }) => !seen.get(element)!.has(cause) && seen.get(element)!.add(cause))
}
