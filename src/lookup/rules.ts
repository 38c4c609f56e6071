// One walk from the source to the root. It has no cache, since attributes change.
import { ASPECTS } from '../aspects/table.js'
import type { Core } from '../cores/core.js'
import { wildcardOf } from '../setup/options.js'
import { attributeOf, isHtmxAttribute, ruleNamesAmong, type RuleName } from './names.js'
import { patternsFor, type Outcome } from './outcome.js'

/** One `hx-<aspect>-<pattern>` attribute. */
export interface Rule extends RuleName {
  value: string
  /** The element that has the attribute. */
  carrier: Element
}

const listsName = (list: string, name: string): boolean => list === '*' || list.split(' ').includes(name)

export const endsSearch = ({ aspect, value }: Rule): boolean => value === 'unset' && !ASPECTS[aspect].takesUnset

/** The rules that reach `source` and match `outcome`, the strongest first. */
export function rulesFor({ config, has }: Core, source: Element, outcome: Outcome): Rule[] {
  const patterns = patternsFor(outcome, wildcardOf(config))
  const inheritsByList = has.disableInheritance && config.disableInheritance
  const rules: Rule[] = []
  /** Lists of the names whose search has ended, written as in `hx-disinherit`. */
  const cutOff: string[] = []

  for (let carrier: Element | null = source; carrier; carrier = carrier.parentElement) {
    const attributes = carrier.getAttributeNames()
    // Most ancestors have no htmx attribute, and cost just that one call into the DOM.
    if (!attributes.some((name) => isHtmxAttribute(name, config))) continue
    const isAncestor = carrier !== source
    if (isAncestor && !inheritsByList) cutOff.push(attributeOf(carrier, 'hx-disinherit', config))
    const passedOn = isAncestor && inheritsByList ? attributeOf(carrier, 'hx-inherit') : '*'

    for (const { attribute, bareName, aspect, pattern } of ruleNamesAmong(attributes, config)) {
      if (!patterns.includes(pattern)) continue
      const value = carrier.getAttribute(attribute)!.trim()
      const rule: Rule = { attribute, bareName, aspect, pattern, carrier, value }
      const reachesSource = listsName(passedOn, bareName) && !cutOff.some((list) => listsName(list, bareName))
      if (!value || !reachesSource) continue
      if (endsSearch(rule)) cutOff.push(bareName)
      else rules.push(rule)
    }
  }
  // The sort is stable, so the nearest stays first among rules of one pattern.
  return rules.sort((a, b) => patterns.indexOf(a.pattern) - patterns.indexOf(b.pattern))
}
