// What has become of a failed write's form since it was sent.
import { formOf } from '../../lookup/fields.js'
import { rootsReadBy } from '../../lookup/request-markup.js'
import { contains } from '../../lookup/tree.js'
import { hadEndedBy } from '../requests/ending.js'
import type { SentRequest } from '../requests/sent-request.js'
import { editedAt, latestActionAt, latestActionTarget } from '../requests/user-input.js'
import { changedControlsOf, looksEmptied } from './authors.js'
import { changeSince, emptyingSince, lastResetOf } from './changes.js'
import { agree, canBeSet, nameOf, type Control } from './controls.js'
import { removalFrom } from './removal.js'

export interface Review {
  /** Whether the user has changed a value. */
  isEdited: boolean
  /** Whether the user has clicked or typed since, and the last that they did was not to edit this form. */
  hasActedElsewhere: boolean
  isLastActionAnEdit: boolean
  /** Whether the page has emptied an editor or a custom element, which we cannot fill again. */
  hasEmptiedWidget: boolean
  /** Whether the fields no longer hold what the user meant to send, and putting values back cannot cure that. */
  hasLostInput: boolean
  /** The names whose values differ for a reason that we know. */
  changedNames: Set<string>
}

/** Whether the user has reset the form since the request left, or anything has after the request ended. */
export const wasCancelled = (request: SentRequest): boolean =>
  rootsReadBy(request).some((root) => {
    const { at, requestedAt } = lastResetOf(formOf(root))
    return requestedAt > request.fields.readAt || hadEndedBy(request, at)
  })

export const wasRevertedByRule = (request: SentRequest): boolean =>
  changedControlsOf(request).some((control) => removalFrom(control, request)?.by === 'rule')

/** Whether the page emptied the field too late to count as the request's doing, or the user has typed in it since. */
function isValueLost(control: Control, { fields: { readAt, states, fixed } }: SentRequest): boolean {
  const emptying = emptyingSince(control, readAt)
  if (emptying && !agree(control, emptying.states, states)) return true
  return !fixed.has(control.field) && looksEmptied(control) && !changeSince(control, readAt)
}

export function reviewFields(request: SentRequest): Review {
  const { readAt, fixed } = request.fields
  const changed = changedControlsOf(request)
  const removed = new Set(changed.filter((control) => removalFrom(control, request)))
  const others = changed.filter((control) => !removed.has(control))
  // Some widgets fire no event, so a new value in a field that the user can edit counts as an edit too.
  const edited = others.filter(({ field }) => !fixed.has(field))
  const lastEditAt = rootsReadBy(request).reduce((latest, root) => Math.max(latest, editedAt(root)), 0)
  const isEdited = lastEditAt > readAt || edited.length > 0

  const hasActed = latestActionAt() > readAt
  const actedOn = latestActionTarget()
  const isInEditedField = !!actedOn && edited.some(({ field }) => contains(field, actedOn))
  const isLastActionAnEdit = hasActed && (lastEditAt === latestActionAt() || isInEditedField)

  const hasEmptiedWidget = ![...removed].every(canBeSet)
  return {
    isEdited,
    hasActedElsewhere: hasActed && !isLastActionAnEdit,
    isLastActionAnEdit,
    hasEmptiedWidget,
    hasLostInput:
      wasCancelled(request) || (isEdited && hasEmptiedWidget) || others.some((one) => isValueLost(one, request)),
    changedNames: new Set([...removed, ...edited].map(({ field }) => nameOf(field))),
  }
}
