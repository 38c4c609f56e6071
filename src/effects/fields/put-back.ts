// Puts back the values that a reset rule or the page's handlers took out of a request's fields.
import type { SentRequest } from '../requests/sent-request.js'
import { changedControlsOf } from './authors.js'
import { changeSince, noteChange, reinstateChange, type Change } from './changes.js'
import { canBeSet, controlsInPage, showStates, type Control } from './controls.js'
import { removalFrom } from './removal.js'

/** For each change that `putBack` has made: the request that it was for, and the change that it undid. */
const putBacks = new WeakMap<Change, { sentAt: number; removal: Change }>()

export function showSentValue(control: Control, request: SentRequest): Change {
  showStates(control, request.fields.states)
  request.noteValue(request, control.field)
  return noteChange(control, 'retry')
}

export function putBack(request: SentRequest): void {
  for (const control of changedControlsOf(request).filter(canBeSet)) {
    const removal = removalFrom(control, request)
    if (removal) putBacks.set(showSentValue(control, request), { sentAt: request.sentAt, removal })
  }
}

/** For a retry that was not sent after all, so that the page does not show a value that the server lacks. */
export function undoPutBack(request: SentRequest): void {
  for (const control of controlsInPage(request.fields.watched)) {
    const change = changeSince(control, request.sentAt)
    const record = change && putBacks.get(change)
    if (record?.sentAt !== request.sentAt) continue
    const { removal } = record
    showStates(control, removal.states)
    reinstateChange(control, removal)
    request.noteValue(request, control.field)
  }
}
