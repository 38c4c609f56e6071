// Describes a write as plain data, so that a retry can be compared with the first try.
import { isButton, isCheckable, isEditable, type Field } from '../../lookup/fields.js'
import { addToGroup } from '../../lookup/groups.js'
import { attributesAbove, valsAttributesOf, type Requester } from '../../lookup/request-markup.js'
import { isElement } from '../../lookup/tree.js'
import { idOf } from './weak-elements.js'

/** One field, or the submit button. */
export interface FieldRecord {
  readonly id: number
  /** The values that it has to send. */
  readonly values: string[]
  readonly isDisabled: boolean
  /** Its `value`, if the user cannot edit that: for a hidden or read-only field, a checkbox or a button. */
  readonly fixedValue?: string
}

/** The parts of the page that a write is made from. */
export interface WriteInputs {
  /** By name. */
  readonly fields: Map<string, FieldRecord[]>
  /** The text of the `hx-vals` attributes. */
  readonly vals: string
}

export interface Write extends WriteInputs {
  /** The method and the final URL, without the values. */
  readonly url: string
  /** By name, as htmx sends them. */
  readonly values: Map<string, string[]>
  /** The text of the `data-` attributes on and above the element. */
  readonly data: string
}

/** htmx keeps notes of its own in `data-` attributes, such as `data-htmx-powered`. */
const DATA_ATTRIBUTE = /^data-(?!hx-|.*htmx)/

function groupByName<Value>(entries: [string, Value][]): Map<string, Value[]> {
  const groups = new Map<string, Value[]>()
  for (const [name, value] of entries) addToGroup(groups, name, value)
  return groups
}

function textOf(value: unknown): string {
  if (value instanceof File) return `${value.name} ${value.size}`
  return typeof value === 'object' ? JSON.stringify(value) : `${value}`
}

/** htmx 1.9 keeps the values in an object, and later versions in a `FormData`. A listener may put in a string. */
function entriesOf(values: unknown): [string, unknown][] {
  if (values instanceof FormData || values instanceof URLSearchParams) return [...values.entries()]
  const object = typeof values === 'object' ? { ...values } : { body: values }
  return Object.entries(object).flatMap(([name, value]) => [value].flat().map((one): [string, unknown] => [name, one]))
}

/** For a file input with no file, `FormData` makes up a file without a name. */
const isPlaceholderFile = (value: unknown): boolean => value instanceof File && !value.name

export function valuesByName(values: unknown): Map<string, string[]> {
  const entries = entriesOf(values).filter(([, value]) => !isPlaceholderFile(value))
  return groupByName(entries.map(([name, value]) => [name, textOf(value)]))
}

function valuesOf(field: Field): string[] {
  if (field instanceof HTMLSelectElement) {
    return [...field.options].filter(({ selected }) => selected).map(({ value }) => value)
  }
  if (field.files) return [...field.files].map(textOf)
  return isCheckable(field) && !field.checked ? [] : [field.value]
}

const recordOf = (field: Field): FieldRecord => ({
  id: idOf(field),
  values: valuesOf(field),
  // htmx sends the submit button's value even if the button is disabled by then.
  isDisabled: !isButton(field) && field.matches(':disabled'),
  fixedValue: isEditable(field) && !isCheckable(field) ? undefined : field.value,
})

export function inputsOf(request: Requester, fields: Field[], submitter?: Element | null): WriteInputs {
  const button = submitter ?? request.source
  const senders = fields.filter((field) => !isButton(field))
  if (isButton(button)) senders.push(button as Field)
  return {
    fields: groupByName(senders.filter(({ name }) => name).map((field) => [field.name, recordOf(field)])),
    vals: JSON.stringify(valsAttributesOf(request).map(({ value }) => value)),
  }
}

/** A listener may read the attributes of the source, or of the element that the user clicked inside it. */
export function dataAttributesOf(source: Element, eventTarget: unknown): string {
  const elements = isElement(eventTarget) ? [source, eventTarget] : [source]
  const attributes = elements.flatMap((element) => attributesAbove(element, DATA_ATTRIBUTE))
  return JSON.stringify(attributes.map(({ attribute, value }) => [attribute, value]))
}
