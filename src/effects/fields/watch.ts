// Notes, as a request leaves, the fields that its outcome or a retry may change.
import { isEditable, isField, type Field } from '../../lookup/fields.js'
import type { Requester } from '../../lookup/request-markup.js'
import type { WatchedFields } from '../requests/sent-request.js'
import { controlsOf, isBlank, snapshotOf, type Control } from './controls.js'
import { resettableBy } from './reset.js'

const weakly = (controls: Control[]): WeakRef<Field>[] => controls.map(({ field }) => new WeakRef(field))

/** `inputs` are the fields that htmx has read, and `values` are what it is sending, by name. */
export function watchFields(
  request: Requester,
  inputs: Field[],
  values: Map<string, unknown>,
  eventTarget: unknown,
): WatchedFields {
  const { source } = request
  const isInput = new Set<Element>(inputs)
  const resettable = resettableBy(request).filter(isField).filter(isEditable)
  const watched = controlsOf([...inputs.filter((field) => field.name && isEditable(field)), ...resettable])

  function isCarried(control: Control): boolean {
    const elements = [control.field, ...control.parts]
    if (elements.some((element) => element === source || element === eventTarget)) return true
    // An unchecked box is sent by leaving its name out.
    return elements.some((element) => isInput.has(element)) && (values.has(control.field.name) || isBlank(control))
  }
  return {
    watchedFields: weakly(watched),
    states: snapshotOf(watched),
    carriedFields: weakly(controlsOf(resettable).filter(isCarried)),
  }
}
