// Notes, as a request leaves, the fields that its outcome or a retry may change.
import { isEditable, isField, isTextField, type Field } from '../../lookup/fields.js'
import { fieldsReadBy, isWrite } from '../../lookup/request-markup.js'
import { tick } from '../requests/clock.js'
import type { RequestBasics, WatchedFields } from '../requests/sent-request.js'
import { isToken } from '../requests/write.js'
import { emptyingSince } from './changes.js'
import { controlsOf, isBlank, nameOf, snapshotOf, type Control } from './controls.js'
import { resettableBy } from './reset.js'
import { noteFirstShape } from './shape.js'

export const NO_FIELDS: WatchedFields = {
  readAt: 0,
  watched: [],
  states: new WeakMap(),
  fixed: new WeakSet(),
  names: new Set(),
  carried: [],
  emptiedAt: 0,
}

const weakly = (controls: Control[]): WeakRef<Field>[] => controls.map(({ field }) => new WeakRef(field))

/** A handler may set a field that saves itself back to its old value. That does not make room for a next entry. */
function emptiedAtOf(control: Control, { origin }: RequestBasics): number {
  const emptying = isTextField(control.field) && emptyingSince(control, 0)
  return emptying && (emptying.isBlank || origin.purpose === 'command') ? emptying.at : 0
}

/** `sentNames` are the names of the values that htmx is sending. */
export function watchFields(request: RequestBasics, sentNames: Set<string>, eventTarget: unknown): WatchedFields {
  const { source } = request
  const inputs = fieldsReadBy(request).filter((field) => isEditable(field) || !isToken(nameOf(field)))
  const isInput = new Set<Element>(inputs)
  const resettable = resettableBy(request).filter(isField).filter(isEditable)
  const watched = controlsOf([...inputs, ...resettable])

  function isCarried(control: Control): boolean {
    const elements = [control.field, ...control.parts]
    if (elements.some((element) => element === source || element === eventTarget)) return true
    // An unchecked box is sent by leaving its name out.
    return elements.some((element) => isInput.has(element)) && (sentNames.has(control.field.name) || isBlank(control))
  }
  const fields = {
    readAt: tick(),
    watched: weakly(watched),
    states: snapshotOf(watched),
    fixed: new WeakSet(inputs.filter((field) => !isEditable(field))),
    names: new Set(inputs.map(nameOf).filter(Boolean)),
    carried: weakly(controlsOf(resettable).filter(isCarried)),
    emptiedAt: watched.reduce((latest, control) => Math.max(latest, emptiedAtOf(control, request)), 0),
  }
  if (isWrite(request)) noteFirstShape(fields, inputs, sentNames)
  return fields
}
