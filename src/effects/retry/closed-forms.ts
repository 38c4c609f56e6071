// A user who closes a form no longer wants to send it. A form that the page closes by itself still counts.
import { formOf } from '../../lookup/fields.js'
import { isVisible } from '../../lookup/tree.js'
import type { SentRequest } from '../requests/sent-request.js'
import { editedAt, latestGestureOutsideMessage } from '../requests/user-input.js'
import { isWithdrawn } from './withdrawn.js'

const commands = new Set<WeakRef<SentRequest>>()
/** For each command, the user's latest gesture since at which its form was still open. */
const lastSeenOpenAt = new WeakMap<SentRequest, number>()

/** A dialog that asks for a confirmation may have only a button. */
const formOrSourceOf = ({ source }: SentRequest): Element => formOf(source) ?? source

export function watchForClosing(request: SentRequest): void {
  if (request.origin.purpose === 'command') commands.add(new WeakRef(request))
}

/** Call this as a gesture starts, before it can close anything. */
export function noteOpenForms(): void {
  const gestureAt = latestGestureOutsideMessage()
  for (const reference of commands) {
    const request = reference.deref()
    if (!request || isWithdrawn(request)) commands.delete(reference)
    else if (gestureAt > request.sentAt && isVisible(formOrSourceOf(request))) lastSeenOpenAt.set(request, gestureAt)
  }
}

export function wasClosedByUser(request: SentRequest): boolean {
  const form = formOrSourceOf(request)
  const gestureAt = lastSeenOpenAt.get(request)
  return !!gestureAt && gestureAt !== editedAt(form) && !isVisible(form)
}
