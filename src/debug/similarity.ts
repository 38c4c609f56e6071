// Finds the elements that an audit would treat alike, so that checking one row of a table covers all its rows.
import type { KnownRule } from '../aspects/table.js'
import { memoize } from '../lookup/maps.js'
import { isHtmxAttribute } from '../lookup/names.js'
import { attributeNamesOf, parentOf, rootOf } from '../lookup/tree.js'
import type { CoreView } from './core-view.js'
import { withoutNumbers } from './finding.js'
import { isBoostable, isRequestAttribute, rulesOn, usualTargetOf } from './markup.js'
import { dependsOnSource, isDefault, tryRule } from './simulation.js'

export interface Similarity {
  /** A number that is the same for elements with the same htmx markup on them and on their ancestors. */
  markupOf(element: Element): number
  /** A key that is the same for such elements if their rules also find the same sort of element. */
  kindOf(element: Element): string
  /** The rules on an element. */
  rulesOf(element: Element): KnownRule[]
}

export function similarityIn(core: CoreView): Similarity {
  let count = 0
  const numberFor = memoize<string | Node, number>(() => ++count)

  const ownMarkupOf = memoize((element: Element): string => {
    let markup = ''
    for (const name of attributeNamesOf(element)) {
      if (name === 'href' || isRequestAttribute(core, name)) markup += ` ${name}`
      else if (name.endsWith('inherit')) markup += ` ${name}=${element.getAttribute(name)}`
      else if (isHtmxAttribute(name, core.config)) {
        markup += ` ${name}=${withoutNumbers(element.getAttribute(name)!)}`
      }
    }
    return markup
  })
  const markupOf: Similarity['markupOf'] = memoize((element: Element): number => {
    const parent = parentOf(element)
    return numberFor(`${parent && markupOf(parent)} ${element.localName}${ownMarkupOf(element)}`)
  })
  const rulesOf = memoize((element: Element): KnownRule[] => (ownMarkupOf(element) ? rulesOn(core, element) : []))
  const rulesAbove: (element: Element | null) => KnownRule[] = memoize((element: Element | null): KnownRule[] =>
    element ? [...rulesOf(element), ...rulesAbove(parentOf(element))] : [],
  )

  /** Describes what a rule finds, in just the detail that the checks need. */
  function sortOfResult(rule: KnownRule, source: Element): string {
    const usualTarget = isDefault(rule) ? usualTargetOf(core, source) : undefined
    const { value, error } = tryRule(rule, { core, source, usualTarget })
    return error ? `${error}` : value instanceof Element ? value.localName : ''
  }
  const differsBySource = memoize(dependsOnSource)
  const fixedResults = new Map<string, string>()
  function resultOf(rule: KnownRule, source: Element): string {
    if (differsBySource(rule) || rule.value === 'this') return sortOfResult(rule, source)
    const key = `${numberFor(rootOf(source))} ${rule.aspect} ${rule.value}`
    if (!fixedResults.has(key)) fixedResults.set(key, sortOfResult(rule, source))
    return fixedResults.get(key)!
  }

  const kindOf = (element: Element): string =>
    [markupOf(element), isBoostable(element), ...rulesAbove(element).map((rule) => resultOf(rule, element))].join()
  return { markupOf, kindOf, rulesOf }
}
