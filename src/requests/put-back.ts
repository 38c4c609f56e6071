// The values that a reset rule or the page's handlers have taken out of a request's fields, and how they go back.
import { isField, isTextField, type Field } from '../lookup/fields.js'
import { groupsOf, isBlank, shows, stateOf } from './field-states.js'
import { acceptedStatesOf, setAt, showState } from './reset.js'
import type { SentRequest } from './sent-request.js'
import { editedAt } from './user-input.js'

/** Call this once the handlers have run. What has changed without an event of the user's is their doing. */
export function noteTakenOut({ states, takenOut, sentAt }: SentRequest): void {
  for (const group of groupsOf([...states.keys()])) {
    if (group.some((field) => editedAt(field) > sentAt)) continue
    for (const field of group) {
      // A hidden field may have been given to another record, and a retry has its first value anyway.
      const isChanged = states.has(field) && field.type !== 'hidden' && !shows(field, states.get(field))
      if (isChanged) takenOut.set(field, stateOf(field))
    }
  }
}

const isEntryBox = (field: Field): boolean => isTextField(field) || field.type === 'file'

/** The boxes that the page has emptied, as in a chat. What the user types there is a new entry, and no correction. */
export const emptiedBoxesOf = ({ takenOut, isUndone }: SentRequest): Field[] =>
  isUndone ? [] : [...takenOut].filter(([field, left]) => isBlank(left) && isEntryBox(field)).map(([field]) => field)

/** Whether the field shows what the handlers left, or an earlier entry that we put back and that has been saved. */
export const isUntouched = ({ takenOut }: SentRequest, field: Field): boolean =>
  shows(field, takenOut.get(field)) || (setAt(field) > 0 && shows(field, acceptedStatesOf([field])[0]))

export function putBack(request: SentRequest): void {
  // Checking one radio changes another, so all are judged first.
  const fields = [...request.takenOut.keys()].filter((field) => isField(field) && isUntouched(request, field))
  for (const field of fields) showState(request, field, request.states.get(field)!)
}

export function takeOutAgain(request: SentRequest): void {
  for (const [field, left] of request.takenOut) if (isField(field)) showState(request, field, left, true)
}
