import { setting, type Htmx } from './config.js'
import { patternsFor, type Outcome } from './status.js'

/** What a rule decides about a response. */
export type Aspect = 'target' | 'swap' | 'select' | 'push-url' | 'template' | 'clear'

/** One `hx-<aspect>-<pattern>` attribute. */
export interface Rule {
  aspect: Aspect
  /** The place of its pattern in the outcome's order. The exact status is 0. */
  rank: number
  /** The attribute's name as it is written, with any `data-` and `:inherited`. */
  attribute: string
  value: string
  /** The element that has the attribute. */
  carrier: Element
}

/** A rule as it is written, apart from any request. */
export type WrittenRule = Omit<Rule, 'rank'>

/** Captures the bare name, the aspect and the pattern. */
export const RULE_NAME = /^(?:data-)?(hx-(target|swap|select|push-url|template|clear)-(.+?))(?::inherited)?$/

export const attributeOf = (element: Element, name: string): string =>
  element.getAttribute(name) || element.getAttribute(`data-${name}`) || ''

/** The rules that reach `source` and match `outcome`, the strongest first. */
export const rulesFor = (htmx: Htmx, source: Element, outcome: Outcome): Rule[] => {
  const patterns = patternsFor(outcome, setting(htmx.config.responseTargetWildcard))
  const inheritsByList = htmx.version[0] === '2' && htmx.config.disableInheritance
  const rules: Rule[] = []
  /** Lists of the names whose search has ended, written as in `hx-disinherit`. */
  const cutOff: string[] = []

  for (let carrier: Element | null = source; carrier; carrier = carrier.parentElement) {
    const attributes = carrier.getAttributeNames()
    // Most ancestors have no htmx attribute, and cost just that one call into the DOM.
    if (!attributes.some((name) => name.includes('hx-'))) continue
    if (carrier !== source && !inheritsByList) cutOff.push(attributeOf(carrier, 'hx-disinherit'))

    // Of two spellings of a name, the plainer is the shorter.
    for (const attribute of attributes.sort((a, b) => a.length - b.length)) {
      const [, bareName, aspect, pattern] = RULE_NAME.exec(attribute) || []
      const value = patterns.includes(pattern) && carrier.getAttribute(attribute)!.trim()
      const namesRule = (list: string): boolean => list === '*' || list.split(' ').includes(bareName)
      if (!value || cutOff.some(namesRule)) continue
      if (carrier !== source && inheritsByList && !namesRule(attributeOf(carrier, 'hx-inherit'))) continue

      if (value === 'unset' && aspect !== 'select') cutOff.push(bareName)
      else rules.push({ aspect: aspect as Aspect, rank: patterns.indexOf(pattern), carrier, attribute, value })
    }
  }
  // The sort is stable, so the nearest stays first among rules of one pattern.
  return rules.sort((a, b) => a.rank - b.rank)
}
