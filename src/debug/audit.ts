import { endsSearch, type Rule } from '../lookup/rules.js'
import { isRelative } from '../lookup/selectors.js'
import { checkWinner } from './checks/index.js'
import { unknownStatus } from './checks/names.js'
import { checkNeverWins, checkNoTarget, checkNoTemplate, checkOnControl } from './checks/no-effect.js'
import { checkSelector } from './checks/selectors.js'
import { checkVersion } from './checks/versions.js'
import type { CoreView } from './core-view.js'
import { elementsIn } from './elements.js'
import type { Finding } from './finding.js'
import { isSource, rulesOn } from './markup.js'
import { OUTCOMES, patternsOf, samplerFor, type Sampler } from './outcomes.js'
import { withQuickFind } from './quick-find.js'
import { tryOutcome, type Trial } from './trial.js'

export function audit(view: CoreView, roots: ParentNode[]): Finding[] {
  const core = withQuickFind(view)
  const outcomesFor = samplerFor(core)
  const elements = [...new Set(roots.flatMap(elementsIn))]
  const findings: (Finding | undefined)[] = []

  const wins = new Map<Element, { attribute: string; trial: Trial }[]>(elements.map((element) => [element, []]))
  for (const source of elements.filter((element) => isSource(core, element))) {
    for (const outcome of outcomesFor(source)) {
      const trial = tryOutcome(core, source, outcome)
      for (const [rule] of Object.values(trial.contests)) {
        wins.get(rule.carrier)?.push({ attribute: rule.attribute, trial })
        findings.push(...checkWinner(rule, trial))
      }
    }
  }

  const patterns = new Set(OUTCOMES.flatMap((outcome) => patternsOf(core, outcome)))
  for (const rule of elements.flatMap((element) => rulesOn(core, element))) {
    const won = wins.get(rule.carrier)!.flatMap(({ attribute, trial }) => (attribute === rule.attribute ? trial : []))
    if (patterns.has(rule.pattern)) findings.push(...checkWritten(core, rule, won, outcomesFor))
    else findings.push(unknownStatus(core, rule))
  }
  return withoutRepeats(findings.filter((finding) => finding !== undefined))
}

/** What is wrong with a rule, given all the trials that it wins. */
function checkWritten(core: CoreView, rule: Rule, won: Trial[], outcomesFor: Sampler): (Finding | undefined)[] {
  if (!rule.value || endsSearch(rule)) return []
  const selector = checkSelector(rule, { core, source: rule.carrier })
  return [
    // From the carrier, a relative selector shows only whether it is valid.
    selector?.kind === 'selector-finds-nothing' && isRelative(rule.value) ? undefined : selector,
    checkVersion(core, rule),
    checkOnControl(core, rule) ??
      checkNeverWins(core, rule, won, outcomesFor) ??
      checkNoTemplate(rule, won) ??
      checkNoTarget(rule, won),
  ]
}

function withoutRepeats(findings: Finding[]): Finding[] {
  const seen = new Map<Element, Set<string>>(findings.map(({ element }) => [element, new Set()]))
  return findings.filter(({ element, cause }) => !seen.get(element)!.has(cause) && seen.get(element)!.add(cause))
}
