// What a field shows, and what the server last accepted for it. Nothing here fires an event.
import { FIELDS } from '../../lookup/fields.js'
import { isElement } from '../../lookup/tree.js'

export type State = string | boolean

/** An input, a textarea or an option, which hold their state under these names. */
type Part = Element & Record<string, State>

export const TICKABLE = '[type=checkbox], [type=radio]'

/** The elements that hold a field's state: a select's options, a radio's group, or the field itself. */
export function partsOf(field: Element): Element[] {
  if (field instanceof HTMLSelectElement) return [...field.options]
  const { type, name, form } = field as HTMLInputElement
  if (type !== 'radio' || !name) return [field]
  const radios = (field.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]')
  return [...radios].filter((radio) => radio.name === name && radio.form === form)
}

function namesOf(part: Element): [now: string, initially: string] {
  if (part.matches('option')) return ['selected', 'defaultSelected']
  return part.matches(TICKABLE) ? ['checked', 'defaultChecked'] : ['value', 'defaultValue']
}

export const stateOf = (part: Element): State => (part as Part)[namesOf(part)[0]]

export function showStates(parts: Element[], wantedOf: (part: Element) => State | undefined): void {
  for (const part of parts) (part as Part)[namesOf(part)[0]] = wantedOf(part) ?? stateOf(part)
}

const accepted = new WeakMap<Element, State>()
let defaultsObserver: MutationObserver | undefined

export const acceptedOf = (part: Element): State => accepted.get(part) ?? (part as Part)[namesOf(part)[1]]

export function forgetAccepted(field: Element): void {
  for (const part of partsOf(field)) accepted.delete(part)
}

/** A new default, as from a morph, is the server's latest word. */
function onNewDefaults(records: MutationRecord[]): void {
  for (const { target } of records) {
    const field = (isElement(target) ? target : target.parentElement)?.closest(FIELDS)
    if (field) forgetAccepted(field)
  }
}

export function accept(part: Element, state: State): void {
  accepted.set(part, state)
  defaultsObserver ??= new MutationObserver(onNewDefaults)
  const attributeFilter = ['value', 'checked', 'selected']
  defaultsObserver.observe(part, {
    attributes: true,
    attributeFilter,
    childList: true,
    characterData: true,
    subtree: true,
  })
}
