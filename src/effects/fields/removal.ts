import { hadEndedBy } from '../requests/ending.js'
import type { SentRequest } from '../requests/sent-request.js'
import { changeSince, type Change } from './changes.js'
import type { Control } from './controls.js'

/** The change by which a rule or a handler took the request's value out of the field, if nothing has touched it since. */
export function removalFrom(control: Control, request: SentRequest): Change | undefined {
  const change = changeSince(control, request.fields.readAt)
  if (change && ['rule', 'page'].includes(change.by) && !hadEndedBy(request, change.at)) return change
}
