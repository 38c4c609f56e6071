// Keeps a field true to what the server has accepted. Nothing here fires an event.
import { FIELDS, findResettable } from '../../aspects/reset.js'
import { takesUnset } from '../../aspects/table.js'
import type { Core } from '../../htmx/core.js'
import { rulesFor } from '../../lookup/rules.js'
import { tick, type FieldStates, type SentRequest } from '../sent-request.js'

type State = string | boolean

/** An input, a textarea or an option, which hold their state under these names. */
type Part = Element & Record<string, State>

const accepted = new WeakMap<Element, State>()
/** When an error last reset a part, and what it then showed. */
const takenBack = new WeakMap<Element, { at: number; to: State }>()

/** The elements that hold a field's state: a select's options, a radio's group, or the field itself. */
function partsOf(field: Element): Element[] {
  if (field instanceof HTMLSelectElement) return [...field.options]
  const { type, name, form } = field as HTMLInputElement
  if (type !== 'radio' || !name) return [field]
  const radios = (field.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]')
  return [...radios].filter((radio) => radio.name === name && radio.form === form)
}

function namesOf(part: Element): [now: string, initially: string] {
  if (part.matches('option')) return ['selected', 'defaultSelected']
  return part.matches('[type=checkbox], [type=radio]') ? ['checked', 'defaultChecked'] : ['value', 'defaultValue']
}

const stateOf = (part: Element): State => (part as Part)[namesOf(part)[0]]
const acceptedOf = (part: Element): State => accepted.get(part) ?? (part as Part)[namesOf(part)[1]]

function showStates(parts: Element[], wantedOf: (part: Element) => State | undefined): void {
  for (const part of parts) (part as Part)[namesOf(part)[0]] = wantedOf(part) ?? stateOf(part)
}

const EVERY_PATTERN = { indexOf: (): number => 0 }

/** The state of each field that some reset rule names, whatever its status. */
export function fieldsAtStake(core: Core, source: Element, method: string): FieldStates {
  const states: FieldStates = new Map()
  // A GET from an element without fields saves nothing, and is spared the lookup.
  if (method === 'GET' && !source.matches(FIELDS) && !source.querySelector(FIELDS)) return states
  for (const rule of rulesFor(core, source, EVERY_PATTERN, takesUnset).filter(({ aspect }) => aspect === 'reset')) {
    try {
      const fields = findResettable(rule, { core, source }).filter((match) => match.matches(FIELDS))
      for (const part of fields.flatMap(partsOf)) states.set(part, stateOf(part))
    } catch {
      // A broken rule is reported if it wins.
    }
  }
  return states
}

export function resetField(field: Element, request: SentRequest): void {
  const parts = partsOf(field)
  for (const part of parts) {
    accepted.delete(part)
    request.fields.delete(part)
  }
  showStates(parts, acceptedOf)
}

const isAsTakenBack = (part: Element): boolean => stateOf(part) === takenBack.get(part)?.to

export function takeBack(field: Element, request: SentRequest): void {
  const parts = partsOf(field)
  const hasChanged = (part: Element): boolean => stateOf(part) !== (request.fields.get(part) ?? stateOf(part))
  // No script can choose a file, so trying again could not put it back.
  if (parts.some(hasChanged) || field.matches('[type=file]')) return
  showStates(parts, acceptedOf)
  for (const part of parts) takenBack.set(part, { at: tick(), to: stateOf(part) })
  request.refused = [...(request.refused ?? []), field]
}

/** Where the person has edited the field since, the edit is what they mean to send. */
export function putBackRefused({ refused = [], fields }: SentRequest): void {
  for (const parts of refused.map(partsOf))
    if (parts.every(isAsTakenBack)) showStates(parts, (part) => fields.get(part))
}

export function acceptFields({ fields, sentAt }: SentRequest): void {
  // An earlier request's error has taken back what this one, queued behind it, has now saved.
  const savedAfterAll = [...fields.keys()].filter((part) => (takenBack.get(part)?.at ?? 0) > sentAt)
  for (const [part, state] of fields) accepted.set(part, state)
  if (savedAfterAll.every(isAsTakenBack)) showStates(savedAfterAll, acceptedOf)
}
