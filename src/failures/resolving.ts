// What takes a failure off the list, and what takes away its message.
import { formOf, isField, type Field } from '../lookup/fields.js'
import { isError } from '../lookup/outcome.js'
import { hasLeftPage } from '../lookup/tree.js'
import { elementOf } from '../requests/sent-request.js'
import { sortedPairsOf, textOf } from '../requests/values.js'
import { isHeld } from './holding.js'
import {
  failures,
  failuresInMessages,
  isEntry,
  isOutage,
  isPressedWrite,
  openRequests,
  resolveFailure,
  retire,
  wouldReplace,
  type Failure,
} from './list.js'
import { isNeighbour, savesForm } from './neighbours.js'

type Test = (later: Failure, earlier: Failure) => boolean

/** htmx swaps nothing for these. */
const NO_CONTENT: unknown[] = [204, 304]

const hasSucceeded = ({ outcome }: Failure): boolean => !isError(outcome!)

/** Whether the user triggered the request after they could see the failure. */
const isUsersNext: Test = ({ action }, { failedAt }) => !!action && action.at > failedAt!

const isInSameForm: Test = (later, earlier) =>
  !!formOf(earlier.source) && formOf(earlier.source) === formOf(later.source)

const submits = (request: Failure): boolean => isPressedWrite(request) && savesForm(request)

const isFromSameElement: Test = (later, earlier) => {
  if (later.sender !== earlier.sender || later.method !== earlier.method) return false
  if (later.source !== document.body) return !later.button || !earlier.button || later.button === earlier.button
  // One click may call `htmx.ajax` several times, and a script may fill several targets from one path.
  return later.action ? later.action.at !== earlier.action?.at : later.target() === earlier.target()
}

const isNextEntry: Test = (later, earlier) =>
  isEntry(earlier) &&
  !!(earlier.message || !earlier.isWithdrawn) &&
  [...earlier.states].some(([field, state]) => textOf(later.states.get(field)) !== textOf(state))

/** A list that has grown or shrunk is sent whole, and so stands for the earlier drop too. */
const isAnotherCard: Test = (later, earlier) =>
  later.isWrite && !!later.action?.isDrop && sortedPairsOf(later.values).length === sortedPairsOf(earlier.values).length

const sendsTheSame: Test = (later, earlier) =>
  later.isWrite &&
  later.content === earlier.content &&
  (later.isPressed || later.sender === earlier.sender || hasLeftPage(earlier.source))

export const asksAgain: Test = (later, earlier) =>
  sendsTheSame(later, earlier) ||
  (isFromSameElement(later, earlier) && !isNextEntry(later, earlier) && !isAnotherCard(later, earlier))

/** Save fails, and the user presses Cancel beside it. */
const cancels: Test = (later, earlier) =>
  !!earlier.isPassedOver &&
  later.isPressed &&
  !later.isWrite &&
  isUsersNext(later, earlier) &&
  isNeighbour(earlier, later.action!.element) &&
  wouldReplace(later, elementOf(earlier))

/** A draft or a field's validation fails, and then Save works. */
const savesItsForm: Test = (later, earlier) =>
  (earlier.isWrite || isField(earlier.source)) &&
  !earlier.isPressed &&
  hasSucceeded(later) &&
  isInSameForm(later, earlier) &&
  submits(later)

/** Page 2 fails, and then page 3 is loaded. A background request must not hide a failure of the user's. */
const replacesGet: Test = (later, earlier) => {
  if (earlier.isWrite || (earlier.action && !later.action)) return false
  if (earlier.origin.isNavigation && later.isPressed) return true
  return (
    !NO_CONTENT.includes(later.outcome) &&
    (wouldReplace(later, earlier.source) || wouldReplace(later, earlier.target()))
  )
}

/** Without this, a poll that keeps bringing elements that fail would grow the list for ever. */
const outlivesPanel: Test = (_later, { action, savesSomething, source }) =>
  !action && !savesSomething && hasLeftPage(source)

const RESOLUTIONS = [asksAgain, cancels, savesItsForm, replacesGet, outlivesPanel]

/** A retry keeps the place of its first try, so it resolves a later GET only by really removing its element. */
const resolves: Test = (later, earlier) => {
  if (later.firstSentAt > earlier.firstSentAt) return RESOLUTIONS.some((test) => test(later, earlier))
  if (later.firstSentAt === earlier.firstSentAt) return later !== earlier
  return later.isRetry && !earlier.isWrite && later.outcome === 200 && wouldReplace(later, earlier.source)
}

/** Checked and unchecked again: there is nothing to save, and an endpoint that toggles must not be called once. */
const setsBack: Test = (later, earlier) => {
  const box = elementOf(later) as Field | undefined
  const isOwnBox = box?.type === 'checkbox' && box === elementOf(earlier) && later.isWrite
  return isOwnBox && failures.has(earlier) && !earlier.mayBeApplied && later.states.get(box) !== earlier.states.get(box)
}

/** Save fails, and the user types on or adds a row. */
const goesOnWithForm: Test = (later, earlier) =>
  earlier.isWrite &&
  (isInSameForm(later, earlier) || earlier.states.has(later.action!.element as Field)) &&
  !submits(later)

const movesOn: Test = (later, earlier) =>
  later.isRetry
    ? !!(earlier.isClosed || earlier.isPassedOver)
    : isUsersNext(later, earlier) && !goesOnWithForm(later, earlier)

/** An unsaved switch, an entry whose text is gone from its box, or a panel that never loaded. */
function needsRetry(failure: Failure): boolean {
  const { isWrite, savesSomething, isPressed, action, outcome } = failure
  const leavesPageWrong = isWrite ? savesSomething && (!isPressed || isEntry(failure)) : !action
  return leavesPageWrong && isOutage(outcome!) && !isHeld(failure)
}

function retireAfterMovingOn(later: Failure, hasRetryButton: (message: Element) => boolean): void {
  if (!later.action && !later.isRetry) return
  const listed = failuresInMessages()
  const needed = new Set(listed.filter(needsRetry).map(({ message }) => message!))
  const staying: unknown[] = [...needed].filter(hasRetryButton)
  for (const failure of listed) if (!staying.includes(failure.message) && movesOn(later, failure)) retire(failure)
}

/** Call this when any request has its outcome, before the swap takes away the elements that the tests look at. */
export function resolveBy(later: Failure, hasRetryButton: (message: Element) => boolean): void {
  let isSecondTry = false
  later.mayBeApplied = later.outcome === 'timeout'
  for (const earlier of openRequests().filter((other) => resolves(later, other))) {
    if (earlier.savesSomething && !later.isRetry && asksAgain(later, earlier)) isSecondTry = true
    later.isResolved ||= setsBack(later, earlier)
    later.mayBeApplied ||= earlier.mayBeApplied
    resolveFailure(earlier)
  }
  if (failures.size && hasSucceeded(later) && !isSecondTry) retireAfterMovingOn(later, hasRetryButton)
}
