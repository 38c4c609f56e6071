// What the markup says about an element's request: its URL, its `hx-vals` and the fields that it sends.
import type { Core } from '../htmx/core.js'
import { fieldsIn, formOf, hasSubmitButton, isField, isSubmitButton, type Field } from './fields.js'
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

// These patterns match the names under any prefix, such as `data-hx-`.
const WRITE_ATTRIBUTE = /-(post|put|patch|delete)$/
const URL_ATTRIBUTE = /\b(get|post|put|patch|delete|query|href|(form)?(action|method))$/

export const isWrite = ({ method }: Pick<Requester, 'method'>): boolean => method !== 'GET'

/** The attributes that give an element's request its URL and method, such as `hx-post`, `href` or `formaction`. */
export const urlAttributesOf = (element: Element): string[] =>
  attributeNamesOf(element)
    .filter((name) => URL_ATTRIBUTE.test(name))
    .map((name) => `${name}=${element.getAttribute(name)}`)

/** The attributes with such a name on the source and on its ancestors, the nearest first. */
export const attributesAbove = (source: Element, name: RegExp): Attribute[] =>
  selfAndAncestors(source).flatMap((carrier) =>
    attributeNamesOf(carrier)
      .filter((attribute) => name.test(attribute))
      .map((attribute) => ({ attribute, value: carrier.getAttribute(attribute)!, carrier })),
  )

/** htmx 4 inherits an attribute only if its name ends in `:inherited`, unless `implicitInheritance` is on. */
function inheritedAttributes({ core, source }: Requester, name: RegExp): Attribute[] {
  const inheritsAll = core.htmx.config.implicitInheritance !== false
  return attributesAbove(source, name).filter(
    ({ attribute, carrier }) => inheritsAll || carrier === source || attribute.includes('inherited'),
  )
}

/** `hx-vals`, and the older `hx-vars`. */
export const valsAttributesOf = (request: Requester): Attribute[] => inheritedAttributes(request, /-va[lr]s\b/)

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

/** The fields that htmx reads for a request. It may list a few that `hx-params` or a version of htmx leaves out. */
export function fieldsReadBy(request: Requester): Field[] {
  const own = ownFieldsRootOf(request)
  const included = inheritedAttributes(request, /-include\b/).flatMap((attribute) => includedBy(attribute, request))
  return [...new Set((own ? [own, ...included] : included).flatMap(fieldsIn))]
}

const hasWriteAttribute = (element: Element): boolean =>
  attributeNamesOf(element).some((name) => WRITE_ATTRIBUTE.test(name))

/** Whether the request sends its form, as opposed to one that helps to fill it in, such as a field's validation. */
export function submitsForm(request: Requester): boolean {
  const { source } = request
  const form = formOf(source)
  if (source === form) return true
  if (!form || !isWrite(request)) return false
  if (isSubmitButton(source)) return true
  if (urlAttributesOf(form).length || hasSubmitButton(form)) return false
  if (!isField(source) || source.type === 'button') return true
  // A field sends its form only if nothing else does. The radios of one group share a name, and count as one field.
  return elementsIn(form)
    .filter(hasWriteAttribute)
    .every((writer) => (writer as Field).name === source.name)
}
