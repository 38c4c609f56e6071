// What the markup says about an element, without any request.
import { isAspect, type KnownRule } from '../aspects/table.js'
import type { Config } from '../htmx/options.js'
import { isHtmxAttribute, ruleNameOf } from '../lookup/names.js'
import { attributeNamesOf, matches, queryAll } from '../lookup/tree.js'
import type { CoreView } from './core-view.js'

const REQUEST_ATTRIBUTES = ['get', 'post', 'put', 'patch', 'delete', 'query', 'action'].map((verb) => `hx-${verb}`)

/** The attribute's name with `hx-` as its prefix, and without `:inherited`. */
export function bareNameOf(attribute: string, { prefix }: Config): string {
  const isOwnPrefix = prefix && attribute.startsWith(prefix)
  return attribute.replace(isOwnPrefix ? prefix : /^data-hx-/, 'hx-').replace(/.inherited$/, '')
}

export const isRequestAttribute = ({ config }: CoreView, name: string): boolean =>
  isHtmxAttribute(name, config) && REQUEST_ATTRIBUTES.includes(bareNameOf(name, config))

export const hasHtmxAttribute = ({ config }: CoreView, element: Element): boolean =>
  attributeNamesOf(element).some((name) => isHtmxAttribute(name, config))

const makesOwnRequest = (core: CoreView, element: Element): boolean =>
  attributeNamesOf(element).some((name) => isRequestAttribute(core, name))

/** htmx does not boost a link to another site, another window or a `#fragment`, or a form that closes a dialog. */
export function isBoostable(element: Element): boolean {
  if (!(element instanceof HTMLAnchorElement)) return matches(element, 'form:not([method=dialog])')
  return (
    element.matches('[href]:not([href^="#"])') &&
    ['', '_self'].includes(element.target) &&
    element.hostname === location.hostname
  )
}

export const isBoosted = (core: CoreView, element: Element): boolean =>
  isBoostable(element) &&
  !makesOwnRequest(core, element) &&
  !['', 'false'].includes(core.inherited(element, 'hx-boost'))

export const isSource = (core: CoreView, element: Element): boolean =>
  makesOwnRequest(core, element) || isBoosted(core, element)

/** Where htmx would swap by itself. Nothing if `hx-target` finds no element. */
export function usualTargetOf(core: CoreView, source: Element): Element | undefined {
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
export const rulesOn = ({ config }: CoreView, carrier: Element): KnownRule[] =>
  attributeNamesOf(carrier)
    .map((attribute) => {
      const [, , aspect = '', pattern = ''] = ruleNameOf(attribute, config)
      return { attribute, aspect, pattern, carrier, value: carrier.getAttribute(attribute)!.trim() }
    })
    .filter((rule): rule is KnownRule => isAspect(rule.aspect))

/** The root, if it is an element, and all below it, open shadow roots included. */
export const elementsThroughShadows = (root: ParentNode): Element[] =>
  [...('localName' in root ? [root as Element] : []), ...queryAll(root, '*')].flatMap((element) =>
    element.shadowRoot ? [element, ...elementsThroughShadows(element.shadowRoot)] : element,
  )

/** A short name for messages, such as `<form id="signup">`. */
export function labelOf(element: Element): string {
  // Avoids `element.id`, which on a form is the field of that name.
  const id = element.getAttribute('id')
  return `<${element.localName}${id ? ` id="${id}"` : ''}>`
}
