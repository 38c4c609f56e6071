// Reads and sets what a field shows. Nothing here fires an event.
import { formOf, isCheckable, isEditor, isField, isRadioInGroup, type Field } from '../../lookup/fields.js'
import type { Snapshot, State } from '../requests/sent-request.js'
import { radioGroupIdOf } from '../requests/weak-elements.js'

/** One thing that the user sets: a field, a widget, or a whole group of radios. */
export interface Control {
  /** For a group of radios, the first one. */
  field: Field
  /** The elements that hold the state: a select's options, a group's radios, or else the field. */
  parts: Element[]
}

function radioGroupsIn(root: ParentNode): Map<string, Control> {
  const groups = new Map<string, Control>()
  for (const radio of root.querySelectorAll<Field>('input[type=radio]')) {
    const key = radioGroupIdOf(radio)
    if (!groups.has(key)) groups.set(key, { field: radio, parts: [] })
    groups.get(key)!.parts.push(radio)
  }
  return groups
}

/** Lists each control once. The page is searched for radios once too, however many there are. */
export function controlsOf(fields: Field[]): Control[] {
  const groupsByRoot = new Map<Node, Map<string, Control>>()
  function controlOf(field: Field): Control {
    if (field instanceof HTMLSelectElement) return { field, parts: [...field.options] }
    if (!isRadioInGroup(field)) return { field, parts: [field] }
    const root = field.getRootNode()
    if (!groupsByRoot.has(root)) groupsByRoot.set(root, radioGroupsIn(root as ParentNode))
    return groupsByRoot.get(root)!.get(radioGroupIdOf(field)) ?? { field, parts: [field] }
  }
  return [...new Set([...new Set(fields)].map(controlOf))]
}

/** Leaves out the fields that have left the page. */
export const controlsInPage = (references: WeakRef<Field>[]): Control[] =>
  controlsOf(references.map((reference) => reference.deref()).filter((field): field is Field => !!field?.isConnected))

export const nameOf = (field: Element): string => field.getAttribute('name') ?? ''

/** Empty if the widget is. A custom element need not have a `value`, and then only its form knows what it would send. */
function textOfWidget(widget: Element & { value?: unknown; checked?: boolean }): string {
  if (isEditor(widget)) return widget.textContent.trim() || widget.querySelector('img') ? widget.innerHTML : ''
  if ('value' in widget) return widget.checked === false ? '' : `${widget.value ?? ''}`
  return `${new FormData(formOf(widget) ?? undefined).getAll(nameOf(widget))}`
}

/** Faster than `isWidget`, for an element that is known to be a part. */
const isNative = ({ localName }: Element): boolean => ['input', 'textarea', 'option'].includes(localName)

export function stateOf(part: Element): State {
  if (part instanceof HTMLOptionElement) return part.selected
  if (!isNative(part)) return textOfWidget(part)
  const { files, checked, value } = part as Field
  if (files) return [...files]
  return isCheckable(part) ? checked : value
}

export function defaultOf(part: Element): State {
  if (part instanceof HTMLOptionElement) return part.defaultSelected
  if (!isNative(part)) return part.getAttribute('value') ?? ''
  const { files, defaultChecked, defaultValue } = part as Field
  if (files) return []
  return isCheckable(part) ? defaultChecked : defaultValue
}

/** A script can only give a file input its files by way of a `DataTransfer`. */
function fileListOf(files: File[]): FileList {
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  return transfer.files
}

function setState(part: Element, state: State): void {
  const field = part as Field
  if (Array.isArray(state)) field.files = fileListOf(state)
  else if (typeof state === 'string') field.value = state
  else if (part instanceof HTMLOptionElement) part.selected = state
  else field.checked = state
}

/** Gives the state of each part, or nothing for a part that it does not know. */
export type StateSource = Pick<Snapshot, 'get'>

const CURRENT: StateSource = { get: stateOf }
export const DEFAULTS: StateSource = { get: defaultOf }

function isSameState(one: State, other: State): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other
  return one.length === other.length && one.every((file, index) => file === other[index])
}

/** Whether two sources agree on all the parts that both know. */
export const agree = ({ parts }: Control, one: StateSource, other = CURRENT): boolean =>
  parts.every((part) => {
    const [first, second] = [one.get(part), other.get(part)]
    return first === undefined || second === undefined || isSameState(first, second)
  })

export const canBeSet = ({ field }: Control): boolean => isField(field)

export function showStates({ parts }: Control, states: StateSource): void {
  for (const part of parts) {
    const state = states.get(part)
    if (state !== undefined && !isSameState(state, stateOf(part))) setState(part, state)
  }
}

export const snapshotOf = (controls: Control[]): Snapshot =>
  new WeakMap(controls.flatMap(({ parts }) => parts).map((part) => [part, stateOf(part)]))

function isEmpty(part: Element): boolean {
  const state = stateOf(part)
  return typeof state === 'boolean' ? !state : !state.length
}

/** A select with nothing chosen shows its first option. */
export const isBlank = ({ field, parts }: Control): boolean =>
  parts.slice(field instanceof HTMLSelectElement ? 1 : 0).every(isEmpty)
