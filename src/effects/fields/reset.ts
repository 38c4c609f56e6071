// `hx-reset-*`, which keeps a field true to what the server has accepted.
import { findResettable } from '../../aspects/reset.js'
import { takesUnset } from '../../aspects/table.js'
import { isError, type Outcome } from '../../lookup/outcome.js'
import { rulesFor } from '../../lookup/rules.js'
import { isForm } from '../../lookup/tree.js'
import { tick } from '../requests/jobs.js'
import type { RequestDetails, SentRequest } from '../requests/sent-request.js'
import { fieldsIn, isField } from './inputs.js'
import { accept, acceptedOf, forgetAccepted, partsOf, showStates, stateOf, type State } from './states.js'

const EVERY_PATTERN = { indexOf: (): number => 0 }

/** The fields that some reset rule names, whatever its status. */
function resettableFields(request: RequestDetails): HTMLInputElement[] {
  return rulesFor(request.core, request.source, EVERY_PATTERN, takesUnset).flatMap((rule) => {
    try {
      return rule.aspect === 'reset' ? findResettable(rule, request).filter(isField) : []
    } catch {
      // A broken rule is reported if it wins.
      return []
    }
  })
}

/** Notes, as a request leaves, what its outcome may reset. `inputs` are the fields that htmx has read for it. */
export function noteFields(
  request: RequestDetails,
  inputs: Element[],
  hasValue: (name: string) => boolean,
): Pick<SentRequest, 'states' | 'carried' | 'refused'> {
  const { source, event, method } = request
  // A GET without fields saves nothing, and is spared the lookup.
  const fields = method === 'GET' && !inputs.length ? [] : resettableFields(request)
  // An unticked box speaks by sending no value.
  const isCarried = (field: HTMLInputElement): boolean =>
    field === source ||
    field === event?.target ||
    (inputs.includes(field) && (hasValue(field.name) || !partsOf(field).some(stateOf)))
  return {
    states: new Map(fields.flatMap(partsOf).map((part) => [part, stateOf(part)])),
    carried: fields.filter(isCarried).flatMap(partsOf),
    refused: new Set(),
  }
}

export function reset(element: Element, outcome: Outcome, request: SentRequest): void {
  // Not `element.reset`, which is the button of that name, if the form has one.
  if (isForm(element)) HTMLFormElement.prototype.reset.call(element)
  else if (isError(outcome)) return takeBack(element, request)
  else {
    forgetAccepted(element)
    showStates(partsOf(element), acceptedOf)
  }
  for (const field of fieldsIn(element)) request.noteValue(request, field)
}

/** When an error last reset a part, and what it then showed. */
const takenBack = new WeakMap<Element, { at: number; to: State }>()

const isAsTakenBack = (part: Element): boolean => stateOf(part) === takenBack.get(part)?.to

export function takeBack(field: Element, request: SentRequest): void {
  const parts = partsOf(field)
  const hasChanged = (part: Element): boolean => stateOf(part) !== (request.states.get(part) ?? stateOf(part))
  // No script can choose a file, so trying again could not put it back.
  if (parts.some(hasChanged) || field.matches('[type=file]')) return
  showStates(parts, acceptedOf)
  for (const part of parts) takenBack.set(part, { at: tick(), to: stateOf(part) })
  request.refused.add(field)
  request.noteValue(request, field as HTMLInputElement)
}

/** Where the visitor has edited the field since, the edit is what they mean to send. */
export function putBackRefused(request: SentRequest): void {
  for (const field of request.refused) {
    const parts = partsOf(field)
    if (parts.every(isAsTakenBack)) showStates(parts, (part) => request.states.get(part))
    request.noteValue(request, field as HTMLInputElement)
  }
}

export function acceptFields({ states, carried, sentAt }: SentRequest): void {
  const parts = carried.splice(0)
  // An earlier request's error has taken back what this one, on its way by then, has now saved.
  const savedAfterAll = parts.filter((part) => (takenBack.get(part)?.at ?? 0) > sentAt)
  for (const part of parts) accept(part, states.get(part)!)
  if (savedAfterAll.every(isAsTakenBack)) showStates(savedAfterAll, acceptedOf)
}
