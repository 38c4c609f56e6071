// Finds rules in one walk from the source to the root. There is no cache, because attributes change.
import { hasDisableInheritance } from '../htmx/capabilities.js'
import type { Core } from '../htmx/core.js'
import { attributeOf, isHtmxAttribute, spellingRankOf, ruleNameOf, type RuleName } from './names.js'
import { attributeNamesOf, parentOf } from './tree.js'

/** One `hx-<aspect>-<pattern>` attribute. */
export interface Rule {
  /** The name as it is written. */
  attribute: string
  aspect: string
  pattern: string
  value: string
  /** The element that has the attribute. */
  carrier: Element
}

const listsName = (list: string, name: string): boolean => list === '*' || list.split(' ').includes(name)

/**
 * The rules that apply to `source` and have one of the patterns, the strongest first. The value `unset` stops
 * inheritance, except for an aspect for which `takesUnset` is true.
 */
export function rulesFor(
  core: Core,
  source: Element,
  patterns: Pick<string[], 'indexOf'>,
  takesUnset: (aspect: string) => unknown,
): Rule[] {
  const { config } = core.htmx
  const inheritsByList = hasDisableInheritance(core) && config.disableInheritance
  const rules: Rule[] = []
  /** The rules that are no longer inherited from further up. Each item is a list of names, as in `hx-disinherit`. */
  const cutOff: string[] = []

  for (let carrier: Element | null = source; carrier; carrier = parentOf(carrier)) {
    // Most ancestors have no htmx attribute, and cost just this one call into the DOM.
    const attributes = attributeNamesOf(carrier)
    if (!attributes.some((name) => isHtmxAttribute(name, config))) continue
    const isAncestor = carrier !== source
    if (isAncestor && !inheritsByList) cutOff.push(attributeOf(carrier, 'disinherit', config))
    const passedOn = isAncestor && inheritsByList ? attributeOf(carrier, 'inherit') : '*'

    for (const attribute of attributes.sort((a, b) => spellingRankOf(a) - spellingRankOf(b))) {
      const [, name, aspect, pattern] = ruleNameOf(attribute, config) as Required<RuleName>
      if (!name || patterns.indexOf(pattern) < 0) continue
      const value = carrier.getAttribute(attribute)!.trim()
      const isInherited = listsName(passedOn, name) && !cutOff.some((list) => listsName(list, name))
      if (!value || !isInherited) continue
      if (value === 'unset' && !takesUnset(aspect)) cutOff.push(name)
      else rules.push({ attribute, aspect, pattern, value, carrier })
    }
  }
  // The sort is stable, so the nearest stays first among rules of one pattern.
  return rules.sort((a, b) => patterns.indexOf(a.pattern) - patterns.indexOf(b.pattern))
}

/**
 * Thrown for a value that is well formed but names nothing usable. An invalid selector throws the browser's own error.
 */
export class BrokenRule extends Error {}
