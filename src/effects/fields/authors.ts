// Who made a change that fired no event. The page's handlers run as a request leaves and as it ends, so what changes
// then is theirs.
import type { SentRequest } from '../requests/sent-request.js'
import { latestActionAt } from '../requests/user-input.js'
import { changeSince, noteChange } from './changes.js'
import { agree, controlsInPage, DEFAULTS, isBlank, type Control } from './controls.js'
import { noteShapeAfterHandlers, noteShapeInFlight } from './shape.js'

export const changedControlsOf = ({ fields }: SentRequest): Control[] =>
  controlsInPage(fields.watched).filter((control) => !agree(control, fields.states))

const silentlyChangedIn = (request: SentRequest): Control[] =>
  changedControlsOf(request).filter((control) => !changeSince(control, request.fields.readAt))

/** The default of a hidden field is whatever it holds. */
export const looksEmptied = (control: Control): boolean =>
  isBlank(control) || (control.field.type !== 'hidden' && agree(control, DEFAULTS))

export function noteChangesByHandlers(request: SentRequest): void {
  for (const control of silentlyChangedIn(request)) noteChange(control, 'page')
  noteShapeAfterHandlers(request)
}

/**
 * Call this before the handlers of the outcome run. A new value that appeared in flight is not theirs: it comes from a
 * widget that the user worked, or in a hidden field it may name another record.
 */
export function noteChangesInFlight(request: SentRequest): void {
  const { readAt, fixed } = request.fields
  for (const control of silentlyChangedIn(request)) {
    const isNewValue = fixed.has(control.field)
      ? !isBlank(control)
      : latestActionAt() > readAt && !looksEmptied(control)
    noteChange(control, isNewValue ? 'user' : 'page')
  }
  noteShapeInFlight(request)
}
