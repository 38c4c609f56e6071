// Reads and sets what fields show. Nothing here fires an event.
import { isCheckable, isEditor, isField, isRadioInGroup, type Field } from '../lookup/fields.js'
import { addToGroup } from '../lookup/maps.js'
import { queryAll, rootOf } from '../lookup/tree.js'
import { textOf } from './values.js'

/** A field's text, its files, the values of its selected options, or whether it is checked. */
export type State = string | File[] | string[] | boolean

export type States = Map<Field, State>

const valuesWhere = (select: HTMLSelectElement, key: 'selected' | 'defaultSelected'): string[] =>
  [...select.options].filter((option) => option[key]).map(({ value }) => value)

/** A custom element need not have a `value`. Then only its events show that it has changed. */
export function stateOf(field: Field): State {
  if (field instanceof HTMLSelectElement) return valuesWhere(field, 'selected')
  if (!isField(field as Element) && isEditor(field)) return field.textContent
  if (field.files) return [...field.files]
  return isCheckable(field) ? field.checked : textOf(field.value ?? '')
}

export function defaultOf(field: Field): State {
  if (field instanceof HTMLSelectElement) return valuesWhere(field, 'defaultSelected')
  if (field.files) return []
  return isCheckable(field) ? field.defaultChecked : field.defaultValue
}

export const statesOf = (fields: Field[]): States => new Map(fields.map((field) => [field, stateOf(field)]))

export const isBlank = (state: State): boolean => !state || !textOf(state).trim()

export const shows = (field: Field, state?: State): boolean => textOf(stateOf(field)) === textOf(state)

/** A script can only give a file input its files by way of a `DataTransfer`. */
function fileListOf(files: File[]): FileList {
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  return transfer.files
}

export function setState(field: Field, state: State): void {
  if (field instanceof HTMLSelectElement) {
    for (const option of field.options) option.selected = (state as string[]).includes(option.value)
  } else if (field.files) field.files = fileListOf(state as File[])
  else if (typeof state === 'string') field.value = state
  else field.checked = state as boolean
}

/** Each field by itself, but a radio with the rest of its group. The page is searched once, however many there are. */
export function groupsOf(fields: Field[]): Field[][] {
  const radio = fields.find(isRadioInGroup)
  const radiosByName = new Map<string, Field[]>()
  for (const one of radio ? (queryAll(rootOf(radio), '[type=radio]') as Field[]) : []) {
    addToGroup(radiosByName, one.name, one)
  }
  const groups = new Map<Field, Field[]>()
  for (const field of fields) {
    const radios = isRadioInGroup(field) ? radiosByName.get(field.name) : undefined
    const group = radios?.filter(({ form }) => form === field.form) ?? [field]
    groups.set(group[0], group)
  }
  return [...groups.values()]
}
