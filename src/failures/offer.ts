// Whether Try again would send a failure now. One that would destroy the user's input waits.
import type { Field } from '../lookup/fields.js'
import { closest } from '../lookup/tree.js'
import { shows } from '../requests/field-states.js'
import { emptiedBoxesOf, isUntouched } from '../requests/put-back.js'
import { replacedBy } from '../requests/sent-request.js'
import { editedAt, typedFieldsIn } from '../requests/user-input.js'
import { isHeld } from './holding.js'
import { failures, wouldReplace, type Failure } from './list.js'

const PRESERVED = '[hx-preserve], [data-hx-preserve]'

const unsavedBesides = (failure: Failure): Failure[] =>
  [...failures].filter((other) => other !== failure && other.savesSomething)

/** Whether its swap would remove text that was typed since it left, or that another unsaved write holds. */
function wouldLoseText(failure: Failure): boolean {
  const { isWrite, ownFields, states, firstSentAt } = failure
  const target = failure.target()
  const isSent = (field: Field): boolean =>
    isWrite ? ownFields.includes(field) && shows(field, states.get(field)) : states.has(field)
  const isUnsaved = (field: Field): boolean =>
    editedAt(field) > firstSentAt || unsavedBesides(failure).some((other) => other.ownFields.includes(field))
  const atRisk = target ? typedFieldsIn(target).filter((field) => !isSent(field) && !closest(field, PRESERVED)) : []
  return atRisk.some(isUnsaved) && !!replacedBy(failure)
}

const unsavedInTargetOf = (failure: Failure): Failure[] =>
  unsavedBesides(failure).filter((other) => wouldReplace(failure, other.button ?? other.source))

/** The page already shows the change of a field or a drop, so its retry can do without the swap. */
export const skipsSwap = (failure: Failure): boolean =>
  failure.isWrite && !failure.isPressed && (wouldLoseText(failure) || unsavedInTargetOf(failure).length > 0)

/** Checkout must not overtake an address. Another button of the edited form may have sent the edit along. */
const waitsForEditedForm = (failure: Failure): boolean =>
  unsavedBesides(failure).some(
    (other) =>
      other.isEdited &&
      other.isPressed &&
      other.message &&
      !other.isClosed &&
      other.firstSentAt < failure.firstSentAt &&
      other.roots.some((root) => !failure.roots.includes(root)),
  )

const wouldHideHeldWrite = (failure: Failure): boolean =>
  unsavedInTargetOf(failure).some((other) => other.message && isHeld(other))

const hasNewText = (failure: Failure, box: Field): boolean =>
  !isUntouched(failure, box) && !shows(box, failure.states.get(box))

function waits(failure: Failure): boolean {
  const { isWrite, isPressed, action } = failure
  if (!isWrite) return wouldLoseText(failure) || (!!action && wouldHideHeldWrite(failure))
  // The handlers of its retry would empty the box again.
  if (emptiedBoxesOf(failure).some((box) => hasNewText(failure, box))) return true
  return isPressed && (wouldLoseText(failure) || waitsForEditedForm(failure))
}

export const canRetry = (failure: Failure): boolean => failures.has(failure) && !isHeld(failure) && !waits(failure)
