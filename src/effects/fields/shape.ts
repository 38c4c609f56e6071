// The shape of a write is what its fields would send without the user's edits: which fields there are, and what the
// hidden and read-only ones hold. If it changes, the form may stand for another record.
import { isCheckable, isField, type Field } from '../../lookup/fields.js'
import { fieldsReadBy } from '../../lookup/request-markup.js'
import type { SentRequest, State, WatchedFields } from '../requests/sent-request.js'
import { WHOLE_BODY } from '../requests/values.js'
import { isToken, textOf } from '../requests/write.js'
import { stateOf } from './controls.js'
import { removalFrom } from './removal.js'

interface Shapes {
  first: string
  /** As the page's handlers left it. They may add or remove fields. */
  handled: string
  /** If so, what the handlers of the outcome leave proves nothing. */
  hasChangedInFlight?: boolean
  /** The names that count, if the request left some fields out, as with `hx-params`. */
  only?: Set<string>
  /** htmx disables fields while a request is on its way, so the shape goes by which were disabled at first. */
  disabledAtFirst: WeakSet<Element>
  disabledByHandlers?: WeakSet<Element>
}

const shapes = new WeakMap<WatchedFields, Shapes>()

function valuesOf(field: Field, shown: (part: Element) => State): unknown[] {
  if (field instanceof HTMLSelectElement) return [...field.options].filter(shown).map(({ value }) => value)
  const state = shown(field)
  if (isCheckable(field)) return state ? [field.value] : []
  return [state].flat()
}

const disabledAmong = (fields: Field[]): Field[] => fields.filter((field) => field.matches(':disabled'))

const entriesOf = (fields: Field[], shown: (part: Element) => State, disabled: WeakSet<Element>): string[][] =>
  fields
    .filter((field) => isField(field) && field.name && !isToken(field.name) && !disabled.has(field))
    .flatMap((field) => valuesOf(field, shown).map((value) => [field.name, textOf(value)]))

const textOfShape = (entries: string[][], only?: Set<string>): string =>
  JSON.stringify(entries.filter(([name]) => !only || only.has(name)))

/** `sentNames` are the names that the request really sends. */
export function noteFirstShape(watched: WatchedFields, fields: Field[], sentNames: Set<string>): void {
  const disabledAtFirst = new WeakSet(disabledAmong(fields))
  const entries = entriesOf(fields, stateOf, disabledAtFirst)
  const sendsEveryField = sentNames.has(WHOLE_BODY) || entries.every(([name]) => sentNames.has(name))
  const only = sendsEveryField ? undefined : sentNames
  const first = textOfShape(entries, only)
  shapes.set(watched, { first, handled: first, only, disabledAtFirst })
}

function shapeOf(request: SentRequest, fields = fieldsReadBy(request)): string {
  const { only, disabledAtFirst } = shapes.get(request.fields)!
  const { states, fixed } = request.fields
  function withoutEdits(part: Element): State {
    const isTakenAsItIs = fixed.has(part) && !removalFrom({ field: part as Field, parts: [part] }, request)
    return (isTakenAsItIs ? undefined : states.get(part)) ?? stateOf(part)
  }
  return textOfShape(entriesOf(fields, withoutEdits, disabledAtFirst), only)
}

export function hasSameShape(request: SentRequest): boolean {
  const { first, handled } = shapes.get(request.fields)!
  return [first, handled].includes(shapeOf(request))
}

export function noteShapeInFlight(request: SentRequest): void {
  shapes.get(request.fields)!.hasChangedInFlight = !hasSameShape(request)
}

export function noteShapeAfterHandlers(request: SentRequest): void {
  const known = shapes.get(request.fields)!
  const fields = fieldsReadBy(request)
  known.disabledByHandlers = new WeakSet(disabledAmong(fields))
  if (!known.hasChangedInFlight) known.handled = shapeOf(request, fields)
}

/** Call this as htmx builds the retry. Until then a field may only be disabled for another request. */
export function hasDisabledSentField(request: SentRequest): boolean {
  const { disabledAtFirst, disabledByHandlers } = shapes.get(request.fields)!
  const wasSent = (field: Field): boolean => request.write!.texts.has(field.name) && !disabledAtFirst.has(field)
  return disabledAmong(fieldsReadBy(request)).some((field) => wasSent(field) && !disabledByHandlers?.has(field))
}
