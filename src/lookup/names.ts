// How the attributes are spelt.
import { ASPECT_NAMES, type Aspect } from '../aspects/table.js'

/** An attribute's name, taken apart. */
export interface RuleName {
  /** The name as it is written. */
  attribute: string
  /** The name without `data-` and `:inherited`, as `hx-disinherit` and `hx-inherit` list it. */
  bareName: string
  aspect: Aspect
  pattern: string
}

const RULE_NAME = new RegExp(`^(?:data-)?(hx-(${ASPECT_NAMES.join('|')})-(.+?))(?::inherited)?$`)

/** The names on an element that have the form of a rule. Of two spellings of one name, the plainer comes first. */
export function ruleNamesAmong(attributes: string[]): RuleName[] {
  const names: RuleName[] = []
  for (const attribute of attributes) {
    const [, bareName, aspect, pattern] = RULE_NAME.exec(attribute) ?? []
    if (aspect) names.push({ attribute, bareName, aspect: aspect as Aspect, pattern })
  }
  return names.sort((a, b) => a.attribute.length - b.attribute.length)
}

export const isHtmxAttribute = (attribute: string): boolean => attribute.includes('hx-')

/** The value of an `hx-` attribute in any of its spellings. */
export const attributeOf = (element: Element, name: string): string =>
  element.getAttribute(name) || element.getAttribute(`data-${name}`) || ''
