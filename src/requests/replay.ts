// What a retry sends: the first values and headers, but for the few that must be current.
import { formOf, nameOf, type Field } from '../lookup/fields.js'
import { setAt } from './reset.js'
import type { Retry, SentRequest } from './sent-request.js'
import { editedAt } from './user-input.js'
import { entriesOf, isToken, mergeEntries, withEntries } from './values.js'

/** `hx-prompt` asks again. */
const isCurrentHeader = (name: string): boolean => /csrf|xsrf|token|nonce|auth|hx-prompt/i.test(name)

/** A field that saves itself also sends the rest of its form, and must not undo what has changed there since. */
function changedNamesOf({ states, ownFields, sentAt, isPressed }: SentRequest): string[] {
  const hasChanged = (field: Field): boolean =>
    !ownFields.includes(field) && Math.max(editedAt(field), setAt(field)) > sentAt
  return isPressed ? [] : [...states.keys()].filter(hasChanged).map(nameOf)
}

/** `now` is what htmx has read for the retry. It is changed in place, unless it is a string. */
export function withFirstValues(original: SentRequest, now: unknown, first = original.values): unknown {
  const changedNames = new Set(changedNamesOf(original))
  const takesCurrent = (name: string): boolean => isToken(name) || (!!name && changedNames.has(name))
  return withEntries(now, mergeEntries(first, entriesOf(now), takesCurrent))
}

/** Changes the headers in place. */
export function restoreHeaders(original: SentRequest, now: object): void {
  withEntries(now, mergeEntries(original.headers, entriesOf(now), isCurrentHeader))
}

/** Rejects if a `js:` value throws. htmx 1.9 and 2 also reject, with nothing, after a failed connection. */
export async function handToHtmx(retry: Retry): Promise<void> {
  const { source, event, isWrite, origin } = retry.original
  const form = formOf(source)
  // The first values were valid, but we cannot refill a required widget that the page has emptied.
  const skipsValidation = isWrite && form?.noValidate === false
  const ownEvent = Object.getOwnPropertyDescriptor(window, 'event')
  try {
    if (skipsValidation) form.noValidate = true
    // A `js:` value may read the triggering event from the window.
    Object.assign(window, { event })
    return origin.send(retry)
  } finally {
    if (skipsValidation) form.noValidate = false
    Object.defineProperty(window, 'event', { ...ownEvent })
  }
}
