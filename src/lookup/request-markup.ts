// What the markup says about an element's request: its URL, its `hx-vals` and the fields that it sends.
import type { Core } from '../htmx/core.js'
import { formOf, hasSubmitButton, inputsIn, isField, isSubmitButton, type Field } from './fields.js'
import { attributeOf, withoutPrefix } from './names.js'
import type { Rule } from './rules.js'
import { findAll } from './selectors.js'
import { attributeNamesOf, elementsIn, isForm, selfAndAncestors } from './tree.js'

export interface Requester {
  core: Core
  source: Element
  /** In capitals. */
  method: string
}

type Attribute = Pick<Rule, 'attribute' | 'value' | 'carrier'>

// These three match a name without its prefix. On htmx 4, `:inherited` and `:append` may follow it.
const URL_ATTRIBUTE = /^(get|post|put|patch|delete|query|action|method)$/
const VALS_ATTRIBUTE = /^va[lr]s(.inherited)?(.append)?$/
const INCLUDE_ATTRIBUTE = /^include(.inherited)?(.append)?$/

const WRITE_VERBS = ['post', 'put', 'patch', 'delete']
const HTML_URL_ATTRIBUTES = ['href', 'action', 'method', 'formaction', 'formmethod']

export const isWrite = ({ method }: Pick<Requester, 'method'>): boolean => method !== 'GET'

/** The attributes that give an element's request its URL and method, such as `hx-post`, `href` or `formaction`. */
export const urlAttributesOf = (element: Element, { htmx }: Core): string[] =>
  attributeNamesOf(element)
    .filter((name) => HTML_URL_ATTRIBUTES.includes(name) || URL_ATTRIBUTE.test(withoutPrefix(name, htmx.config)))
    .map((name) => `${name}=${element.getAttribute(name)}`)

/**
 * The attributes with such a name that the source has or inherits, the nearest first. htmx 4 inherits only those that
 * say `:inherited`, unless `implicitInheritance` is on.
 */
function inheritedAttributes({ core, source }: Requester, name: RegExp): Attribute[] {
  const { config } = core.htmx
  const inheritsAll = config.implicitInheritance !== false
  return selfAndAncestors(source).flatMap((carrier) =>
    attributeNamesOf(carrier)
      .filter((attribute) => name.test(withoutPrefix(attribute, config)))
      .filter((attribute) => inheritsAll || carrier === source || attribute.includes('inherited'))
      .map((attribute) => ({ attribute, value: carrier.getAttribute(attribute)!, carrier })),
  )
}

/** `hx-vals`, and the older `hx-vars`. */
export const valsAttributesOf = (request: Requester): Attribute[] => inheritedAttributes(request, VALS_ATTRIBUTE)

function includedBy(attribute: Attribute, request: Requester): Element[] {
  try {
    return findAll(attribute, request)
  } catch {
    // htmx reports an invalid selector itself, if it uses it.
    return []
  }
}

/** The form or element whose fields htmx sends without an `hx-include`. */
function ownFieldsRootOf(request: Requester): Element | undefined {
  const { source } = request
  if (isWrite(request)) return source === document.body ? undefined : (formOf(source) ?? source)
  if (isForm(source) || isField(source)) return source
}

/** The request's own form or field, and the elements that its `hx-include` names. */
export function rootsReadBy(request: Requester): Element[] {
  const own = ownFieldsRootOf(request)
  const included = inheritedAttributes(request, INCLUDE_ATTRIBUTE).flatMap((one) => includedBy(one, request))
  return own ? [own, ...included] : included
}

/**
 * The fields and widgets that a request takes its values from. It may list a few that `hx-params` or a version of htmx
 * leaves out.
 */
export const fieldsReadBy = (request: Requester): Field[] => [...new Set(rootsReadBy(request).flatMap(inputsIn))]

/** Whether the request sends its form, as opposed to one that helps to fill it in, such as a field's validation. */
export function submitsForm(request: Requester): boolean {
  const { core, source } = request
  const form = formOf(source)
  if (source === form) return true
  if (!form || !isWrite(request)) return false
  if (isSubmitButton(source)) return true
  if (urlAttributesOf(form, core).length || hasSubmitButton(form)) return false
  if (!isField(source) || source.type === 'button') return true
  // A field sends its form only if nothing else does. The radios of one group share a name, and count as one field.
  return elementsIn(form)
    .filter((element) => WRITE_VERBS.some((verb) => attributeOf(element, verb, core.htmx.config)))
    .every((writer) => (writer as Field).name === source.name)
}
