// In doubt, a failed request is held back for good. It stays marked, and the user can press its own button.
import { inputsIn, isCheckable, isEditor, isTextField, nameOf, type Field } from '../lookup/fields.js'
import { closest, isVisible } from '../lookup/tree.js'
import type { Plan } from '../plan/plan.js'
import { shows, stateOf } from '../requests/field-states.js'
import { elementOf, replacedBy } from '../requests/sent-request.js'
import { editedAt } from '../requests/user-input.js'
import { isToken, textOf } from '../requests/values.js'
import { isEntry, isPressedWrite, openRequests, wouldReplace, type Failure } from './list.js'

/** What the fields that could correct the request hold now, in their order. */
function textOfForm({ isPressed, roots, ownFields, onlyNames }: Failure): string {
  const counts = (field: Field): boolean => {
    const name = nameOf(field)
    return name ? !isToken(name) && (!onlyNames || onlyNames.has(name)) : isEditor(field)
  }
  const fields = isPressed ? roots.flatMap(inputsIn).filter(counts) : ownFields
  const textOfField = (field: Field): string =>
    nameOf(field) + textOf(isCheckable(field) ? field.value : stateOf(field))
  return JSON.stringify(fields.filter((field) => !isCheckable(field) || field.checked).map(textOfField))
}

/** Call this when the handlers or a retry have finished with its fields. Any change from now on holds it back. */
export function noteForm(failure: Failure): void {
  failure.leftAs = textOfForm(failure)
}

function hasFormChanged(failure: Failure): boolean {
  const { isPressed, roots, ownFields, states, sentAt, leftAs } = failure
  const isEdited = (element: Element): boolean => editedAt(element) > sentAt
  const hasHadEdit = isPressed
    ? [...roots, ...ownFields].some(isEdited)
    : ownFields.some((field) => isEdited(field) && !shows(field, states.get(field)))
  return hasHadEdit || (!!leftAs && leftAs !== textOfForm(failure))
}

/** How many of its dialog and its text fields are visible. A menu has neither. */
function openPartsOf(request: Failure): number {
  const dialog = closest(request.button ?? request.source, 'dialog, [role$=dialog], [aria-modal]')
  return [dialog, ...request.ownFields.filter(isTextField)].filter((part) => part && isVisible(part)).length
}

/** Call this as a gesture starts, before it can close anything. What the page closes by itself is never seen open. */
export function noteOpenParts(gestureAt: number): void {
  for (const request of openRequests()) {
    if (!request.isWrite || request.sentAt > gestureAt) continue
    request.openParts = Math.max(request.openParts ?? 0, openPartsOf(request))
  }
}

export function isHeld(failure: Failure): boolean {
  if (failure.isWrite) {
    failure.isEdited ||= !isEntry(failure) && hasFormChanged(failure)
    failure.isClosed ||= !!failure.openParts && openPartsOf(failure) < failure.openParts
  }
  const { isEdited, isClosed, isPassedOver, isDeclined, isWithdrawn, origin } = failure
  const hasLostTarget = origin.isTargetGiven && !failure.target()
  return !!(isEdited || isClosed || isPassedOver || isDeclined || isWithdrawn) || hasLostTarget
}

/** Two buttons for one target may be alternatives, such as two plans. */
const isAlternative = (later: Failure, earlier: Failure): boolean =>
  later.isWrite && later.sender !== earlier.sender && !!replacedBy(later) && later.target() === earlier.target()

/** The user may have walked away, and a delete cannot be undone. */
const leavesDeleteBehind = (later: Failure, earlier: Failure): boolean =>
  !later.isWrite && earlier.method === 'DELETE' && wouldReplace(later, elementOf(earlier))

/** Call this as the user's own press sends a request. */
export function holdForPress(later: Failure): void {
  for (const earlier of openRequests().filter(isPressedWrite)) {
    // One click may call `htmx.ajax` several times.
    if (earlier.sentAt > later.action!.at) continue
    earlier.isWithdrawn ||= isAlternative(later, earlier) || leavesDeleteBehind(later, earlier)
  }
}

/** Call this with a response. A write that the server answered with a redirect was probably applied. */
export function holdIfRedirected(request: Failure, { exchange, loginSign }: Plan): void {
  const isSurelyLogin = loginSign && loginSign !== 'password'
  request.isWithdrawn ||= request.isWrite && exchange.isRedirected && !isSurelyLogin
}
