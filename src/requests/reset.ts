// Applies `hx-reset-*`. After an error, a field goes back to the state that the server last accepted.
import { formOf, inputsIn, isEditable, isField, isTextField, type Field } from '../lookup/fields.js'
import { isError } from '../lookup/outcome.js'
import { submitsForm } from '../lookup/request-markup.js'
import { isForm, rootOf } from '../lookup/tree.js'
import type { Plan } from '../plan/plan.js'
import { defaultOf, groupsOf, isBlank, setState, shows, stateOf, type State } from './field-states.js'
import type { SentRequest } from './sent-request.js'
import { editedAt, tick } from './user-input.js'
import { textOf } from './values.js'

const accepted = new WeakMap<Field, { state: State; byDefault: State }>()

/** For each field of a group. A new default, as from a morph, is newer than what the server accepted before. */
export function acceptedStatesOf(group: Field[]): State[] {
  const known = group.map((field) => accepted.get(field))
  const isCurrent = known.every((one, index) => one && textOf(one.byDefault) === textOf(defaultOf(group[index])))
  return isCurrent ? known.map((one) => one!.state) : group.map(defaultOf)
}

/** The latest time that a rule or a retry set each field. `isRevert` is for a rule after an error. */
const settings = new WeakMap<Field, { at: number; state: State; isRevert: boolean }>()

/** When a rule or a retry set the field to what it shows now, or 0 if something else has changed it since. */
export function setAt(field: Field): number {
  const setting = settings.get(field)
  return setting && setting.at > editedAt(field) && shows(field, setting.state) ? setting.at : 0
}

function noteSet(request: SentRequest, field: Field, isRevert: boolean): void {
  settings.set(field, { at: tick(), state: stateOf(field), isRevert })
  request.noteValue(request, field)
}

export function showState(request: SentRequest, field: Field, state: State, isRevert = false): void {
  if (!shows(field, state)) setState(field, state)
  noteSet(request, field, isRevert)
}

const wasRevertedSince = (field: Field, { sentAt }: SentRequest): boolean =>
  setAt(field) > sentAt && settings.get(field)!.isRevert

/** Call this when a request has succeeded, before its swap. */
export function acceptFields(request: SentRequest): void {
  for (const [field, state] of request.states) {
    if (!isField(field)) continue
    accepted.set(field, { state, byDefault: defaultOf(field) })
    // Requests overlapped: an earlier one failed and reverted this field, but this one saved it.
    if (wasRevertedSince(field, request)) showState(request, field, state)
  }
}

function isBeingTyped(field: Field, { action, isRetry, firstSentAt }: SentRequest): boolean {
  // Try again has taken the focus, but text that the first error left alone must outlive the second error too.
  const wasLeftAlone = isRetry && setAt(field) < firstSentAt
  const hasFocus = (rootOf(field) as Document).activeElement === field
  return !!action?.isTyping && isTextField(field) && (wasLeftAlone || hasFocus)
}

function isChangedByUser(field: Field, { states, sentAt }: SentRequest): boolean {
  const isEdited = editedAt(field) > sentAt
  if (!states.has(field) || !isEditable(field)) return isEdited
  // The Enter that sent a textarea may still have added a line break.
  const differs = textOf(stateOf(field)).trim() !== textOf(states.get(field)).trim()
  // Some widgets fire no event, and a handler may have emptied the field.
  return differs && (isEdited || !isBlank(stateOf(field)))
}

export function applyResetRule({ values, rules, outcome }: Plan, request: SentRequest): void {
  // The waiting request would send the emptied fields. It resets them in its own turn.
  if (request.hasQueued?.(request)) return
  const { source, sentAt } = request
  const hasFailed = isError(outcome)
  const isInherited = rules.reset![0].carrier !== source
  // A request that only helps to fill a form in, such as a field's validation, must not wipe that form.
  const sparedForm = isInherited && !submitsForm(request) ? formOf(source) : null
  const holdsNewerInput = (field: Field): boolean =>
    isChangedByUser(field, request) || (hasFailed && isBeingTyped(field, request))

  for (const form of values.reset!.filter(isForm)) {
    const fields = inputsIn(form)
    if (form === sparedForm || editedAt(form) > sentAt || fields.some(holdsNewerInput)) continue
    // Avoids `form.reset`, which is the button of that name if the form has one.
    HTMLFormElement.prototype.reset.call(form)
    for (const field of fields) noteSet(request, field, hasFailed)
  }
  for (const group of groupsOf(values.reset!.filter(isField))) {
    const isOwnError = hasFailed && group.includes(source as Field)
    const isSpared = !!sparedForm && group[0].form === sparedForm && !isOwnError
    if (isSpared || group.some(holdsNewerInput) || (hasFailed && group[0].files)) continue
    if (!hasFailed) accepted.delete(group[0])
    acceptedStatesOf(group).forEach((state, index) => showState(request, group[index], state, hasFailed))
  }
  request.isUndone = !request.isPressed && request.ownFields.some((field) => wasRevertedSince(field, request))
}
