// Puts back, for a retry, the values that a reset rule or the page's handlers took out of a failed request's fields.
import { formOf } from '../../lookup/fields.js'
import { hadEndedBy } from '../requests/ending.js'
import type { SentRequest } from '../requests/sent-request.js'
import {
  changeSince,
  emptyingSince,
  isEmptiedByPage,
  lastResetOf,
  noteChange,
  noteIfEmptied,
  reinstateChange,
  type Change,
} from './changes.js'
import { agree, controlsInPage, showStates, type Control } from './controls.js'

/** For each change that `putBack` has made: the request that it was for, and the change that it undid. */
const putBacks = new WeakMap<Change, { sentAt: number; removal: Change }>()

const changedControlsOf = ({ watchedFields, states }: SentRequest): Control[] =>
  controlsInPage(watchedFields).filter((control) => !agree(control, states))

export function noteEmptiedFields(request: SentRequest): void {
  for (const control of changedControlsOf(request)) noteIfEmptied(control, request.sentAt)
}

/** The change that took the request's value out of the field, if nobody has touched the field since. */
function removalFrom(control: Control, request: SentRequest): Change | undefined {
  const change = changeSince(control, request.sentAt)
  if (change?.by === 'rule' || (change?.by === 'page' && !hadEndedBy(request, change.at))) return change
}

export function showSentValue(control: Control, request: SentRequest): Change {
  showStates(control, request.states)
  request.noteValue(request, control.field)
  return noteChange(control, 'retry')
}

export function putBack(request: SentRequest): void {
  for (const control of changedControlsOf(request)) {
    const removal = removalFrom(control, request)
    if (removal) putBacks.set(showSentValue(control, request), { sentAt: request.sentAt, removal })
  }
}

/** For a retry that was not sent after all, so that the page does not show a value that the server lacks. */
export function undoPutBack(request: SentRequest): void {
  for (const control of controlsInPage(request.watchedFields)) {
    const change = changeSince(control, request.sentAt)
    const record = change && putBacks.get(change)
    if (record?.sentAt !== request.sentAt) continue
    const { removal } = record
    showStates(control, removal.states)
    reinstateChange(control, removal)
    request.noteValue(request, control.field)
  }
}

/** Whether the user has reset the form since the request left, or anything has after the request ended. */
function wasCancelled(form: HTMLFormElement | null, request: SentRequest): boolean {
  const { at, requestedAt } = lastResetOf(form)
  return requestedAt > request.sentAt || hadEndedBy(request, at)
}

/** Whether the page emptied the field too late to count as the request's doing, or the user has typed in it since. */
function isValueLost(control: Control, request: SentRequest): boolean {
  if (removalFrom(control, request)) return false
  const emptying = emptyingSince(control, request.sentAt)
  return (!!emptying && !agree(control, emptying.states, request.states)) || isEmptiedByPage(control, request.sentAt)
}

/** Whether the fields no longer hold what the user meant to send, and `putBack` cannot cure that. */
export function hasLostInput(request: SentRequest): boolean {
  const forms = [formOf(request.source), ...controlsInPage(request.watchedFields).map(({ field }) => field.form)]
  return (
    forms.some((form) => wasCancelled(form, request)) ||
    changedControlsOf(request).some((control) => isValueLost(control, request))
  )
}
