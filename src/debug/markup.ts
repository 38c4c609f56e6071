// What the markup says of an element, apart from any request.
import { bareNameOf, ruleNamesAmong } from '../lookup/names.js'
import type { Rule } from '../lookup/rules.js'
import type { CoreView } from './core-view.js'

const REQUEST_ATTRIBUTES = ['get', 'post', 'put', 'patch', 'delete', 'query', 'action'].map((verb) => `hx-${verb}`)

export const isBoosted = (core: CoreView, element: Element): boolean =>
  element.matches('a[href], form') && !['', 'false'].includes(core.inherited(element, 'hx-boost'))

export const isSource = (core: CoreView, element: Element): boolean =>
  element.getAttributeNames().some((name) => REQUEST_ATTRIBUTES.includes(bareNameOf(name, core.config))) ||
  isBoosted(core, element)

/** Where htmx would swap by itself. Nothing if `hx-target` finds no element. */
export function ordinaryTargetOf(core: CoreView, source: Element): Element | undefined {
  const selector = core.inherited(source, 'hx-target')
  if (!selector) return isBoosted(core, source) ? document.body : source
  if (selector === 'this') return source
  try {
    return (core.find(source, selector) ?? undefined) as Element | undefined
  } catch {
    return undefined
  }
}

/** The attributes of an element that have the form of a rule, whether or not their status is a pattern. */
export const rulesOn = ({ config }: CoreView, carrier: Element): Rule[] =>
  ruleNamesAmong(carrier.getAttributeNames(), config)
    .filter(({ pattern }) => !/^oob\b/.test(pattern))
    .map((name) => ({ ...name, carrier, value: carrier.getAttribute(name.attribute)!.trim() }))
