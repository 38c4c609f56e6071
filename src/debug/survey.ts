// What an audit reads from the page: the sources, the rules as written, and the outcomes worth trying.
import { attributeOf, RULE_NAME, type Aspect, type WrittenRule } from '../rules.js'
import type { Outcome } from '../status.js'
import type { CoreView } from './core.js'
import { lineOf } from './elements.js'
import { isBoosted, patternOf } from './lookup.js'
import { sampleOutcomes } from './outcomes.js'

const REQUEST_ATTRIBUTES = ['get', 'post', 'put', 'patch', 'delete', 'query', 'action'].map((verb) => `hx-${verb}`)

/** The state of one audit. */
export interface Survey {
  core: CoreView
  /** The rows of a table share their patterns, and so their sample of outcomes. */
  samples: Map<string, Outcome[]>
}

export const isSource = (core: CoreView, element: Element): boolean =>
  REQUEST_ATTRIBUTES.some((name) => element.hasAttribute(name) || element.hasAttribute(`data-${name}`)) ||
  isBoosted(core, element)

/** The attributes of an element that look like rules, whether or not their status is a pattern. */
export const rulesOn = (carrier: Element): WrittenRule[] =>
  carrier.getAttributeNames().flatMap((attribute) => {
    const [, , aspect, pattern] = RULE_NAME.exec(attribute) ?? []
    if (!aspect || /^oob\b/.test(pattern)) return []
    return { aspect: aspect as Aspect, attribute, value: attributeOf(carrier, attribute).trim(), carrier }
  })

/** Enough outcomes to try every rule above an element against every other. */
export function outcomesFor({ core, samples }: Survey, element: Element): Outcome[] {
  const patterns = lineOf(element).flatMap(rulesOn).map(patternOf)
  const key = patterns.join(' ')
  if (!samples.has(key)) samples.set(key, sampleOutcomes(core, patterns))
  return samples.get(key)!
}
