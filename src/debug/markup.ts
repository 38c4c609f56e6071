// What the markup says of an element, apart from any request.
import { bareNameOf, isHtmxAttribute, ruleNamesAmong } from '../lookup/names.js'
import type { Rule } from '../lookup/rules.js'
import type { CoreView } from './core-view.js'

const REQUEST_ATTRIBUTES = ['get', 'post', 'put', 'patch', 'delete', 'query', 'action'].map((verb) => `hx-${verb}`)

export const isRequestAttribute = ({ config }: CoreView, name: string): boolean =>
  isHtmxAttribute(name, config) && REQUEST_ATTRIBUTES.includes(bareNameOf(name, config))

export const hasHtmxAttribute = ({ config }: CoreView, element: Element): boolean =>
  element.getAttributeNames().some((name) => isHtmxAttribute(name, config))

export const isBoosted = (core: CoreView, element: Element): boolean =>
  element.matches('a[href], form') && !['', 'false'].includes(core.inherited(element, 'hx-boost'))

export const isSource = (core: CoreView, element: Element): boolean =>
  element.getAttributeNames().some((name) => isRequestAttribute(core, name)) || isBoosted(core, element)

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
  ruleNamesAmong(carrier.getAttributeNames(), config).map((name) => ({
    ...name,
    carrier,
    value: carrier.getAttribute(name.attribute)!.trim(),
  }))

/** As htmx, Alpine and hyperscript write one. */
export const isHandlerAttribute = (name: string): boolean => /^(_$|@)|(^|-)(on|script)\b|^on/.test(name)

const handlersOn = (element: Element): string[] =>
  element
    .getAttributeNames()
    .filter(isHandlerAttribute)
    .map((name) => `${name} ${element.getAttribute(name)}`)

/** A handler that also looks at the status knows better. */
export const readsSuccessful = (element: Element): boolean =>
  handlersOn(element).some(
    (code) => /htmx|hx-on/.test(code) && /\bsuccessful\b|detail\.failed\b/.test(code) && !/\.status\b/.test(code),
  )

export const opensDialog = (element: Element): boolean =>
  handlersOn(element).some((code) => /show(Modal)?\(/.test(code))
