// What htmx makes a request from.
import { FIELDS, formOf } from '../../lookup/fields.js'
import type { Rule } from '../../lookup/rules.js'
import { findAll } from '../../lookup/selectors.js'
import { isForm } from '../../lookup/tree.js'
import type { RequestDetails } from '../requests/sent-request.js'

type Attribute = Pick<Rule, 'attribute' | 'value' | 'carrier'>

export interface Inputs {
  /** The attributes of the source and its ancestors that give values or name a record. */
  attributes: Attribute[]
  fields: HTMLInputElement[]
}

/** Under any prefix or suffix. */
const GIVES_VALUES = /\b(vals|vars|include|params)\b/
export const NAMES_RECORD = /^(data-(.+-)?)?id$/

export const fieldsIn = (root: Element): HTMLInputElement[] =>
  [root, ...(isForm(root) ? root.elements : root.querySelectorAll(FIELDS))].filter(isField)

export const isField = (element: Element): element is HTMLInputElement => element.matches(FIELDS)

function attributesOf({ core, source }: RequestDetails): Attribute[] {
  // Only htmx 4 has this setting.
  const inheritsAll = core.htmx.config.implicitInheritance !== false
  const attributes: Attribute[] = []
  for (let carrier: Element | null = source; carrier; carrier = carrier.parentElement) {
    for (const name of carrier.getAttributeNames()) {
      const givesValues = GIVES_VALUES.test(name) && (inheritsAll || carrier === source || name.includes('inherited'))
      if (givesValues || NAMES_RECORD.test(name))
        attributes.push({ attribute: name, value: carrier.getAttribute(name)!, carrier })
    }
  }
  return attributes
}

function includedBy(attribute: Attribute, request: RequestDetails): Element[] {
  try {
    return /\binclude/.test(attribute.attribute) ? findAll(attribute, request) : []
  } catch {
    // An invalid selector is for htmx to report, if it uses it.
    return []
  }
}

export function inputsOf(request: RequestDetails): Inputs {
  const { source, method } = request
  const attributes = attributesOf(request)
  // A GET has no fields of its own unless a form or a field sends it, and `htmx.ajax` without a source has none.
  const hasFields = method === 'GET' ? isForm(source) || isField(source) : source !== document.body
  const own = hasFields ? [(method !== 'GET' && formOf(source)) || source] : []
  const included = attributes.flatMap((attribute) => includedBy(attribute, request))
  return { attributes, fields: [...own, ...included].flatMap(fieldsIn) }
}
