// The rules for a message's list of unresolved failures: what resolves a failure, which one the message describes, and
// when an element loses its mark. They are pure, and know an element only by its id.
import type { Outcome } from '../../lookup/outcome.js'
import type { Job } from '../requests/job.js'
import type { Origin, Purpose, SentRequest } from '../requests/sent-request.js'
import type { WhileInPage } from '../requests/weak-elements.js'

/** A request that has had its outcome. */
export interface EndedRequest {
  job: Job
  /** Requests with the same sender count as coming from one element. */
  sender: string
  sentAt: number
  firstSentAt: number
  origin: Origin
  purpose?: Purpose
  outcome: Outcome
  hasFailed: boolean
  isHandledByMessage: boolean
  isRetry: boolean
  isWrite: boolean
  isNavigation: boolean
  isFromField: boolean
  formId?: number
  /** The parent and the form of its button. */
  groupIds: number[]
  /** Whether it is the write that sends that form. */
  savesForm: boolean
  /** The target, if a success replaces its content, as opposed to adding to it or swapping nothing. */
  replacedId?: number
  /** A write's URL and values, sorted. */
  content: string[]
  /** When the page had last emptied a box that it sends, or 0. */
  emptiedAt: number
}

export interface Failure extends EndedRequest {
  appearedAt: number
  request: WhileInPage<SentRequest>
  /** The source and its ancestors. */
  sourceIds: number[]
  /** The target and its ancestors. It is empty if a success swaps nothing. */
  targetIds: number[]
  /** Whether the target left the page while the request was in flight. */
  hasLostTarget: boolean
  /** Whether the user may no longer want it. It keeps the message up, but Try again does not send it. */
  isPassedOver: boolean
  /** While the message describes this failure: the value of each `hx-response-text` in it. */
  shownValues?: Map<string, unknown>
}

type Rule = (later: EndedRequest, failure: Failure) => boolean

const isByUser = ({ origin }: EndedRequest): boolean => origin.cause === 'user'

export const isEdit = ({ purpose }: EndedRequest): boolean => purpose === 'edit'

const isCommand = ({ purpose }: EndedRequest): boolean => purpose === 'command'

/** Whether the user triggered the request after they could see the failure. Try again does not count. */
const isUsersNext: Rule = ({ origin: { actedAt }, isRetry }, failure) =>
  !isRetry && actedAt !== undefined && actedAt >= failure.appearedAt

const wouldReplace = ({ replacedId }: EndedRequest, ids: number[]): boolean =>
  replacedId !== undefined && ids.includes(replacedId)

const isFromSameElement: Rule = (later, failure) => later.sender === failure.sender

const isFromOtherPartOfForm: Rule = (later, failure) =>
  later.formId !== undefined && later.formId === failure.formId && !isFromSameElement(later, failure)

const isNeighbour: Rule = (later, failure) => later.groupIds.some((id) => failure.groupIds.includes(id))

/** The next entry in a box that the page had emptied, or another card that is dropped in the same way. */
const isAnotherItem: Rule = (later, failure) => {
  const isSameDrop = later.origin.actedAt === failure.origin.actedAt
  const isAnotherCard = !!later.origin.isDrop && (isSameDrop || later.content.length === failure.content.length)
  const isNextEntry = later.emptiedAt > failure.sentAt
  return (isAnotherCard || isNextEntry) && `${later.content}` !== `${failure.content}`
}

/** The user presses Save again. */
const asksAgain: Rule = (later, failure) => {
  if (!isFromSameElement(later, failure)) return false
  if (!failure.isWrite || later.firstSentAt === failure.firstSentAt) return true
  return later.isWrite && later.firstSentAt > failure.firstSentAt && !isAnotherItem(later, failure)
}

/** Save fails, and the user types on or adds a row. */
const goesOnWithForm: Rule = (later, failure) => {
  if (!isFromOtherPartOfForm(later, failure)) return false
  if (later.isFromField || isEdit(later)) return failure.savesForm || isCommand(failure)
  return failure.savesForm && !later.savesForm && !wouldReplace(later, failure.sourceIds)
}

const mayTakeBack: Rule = (later, failure) =>
  isCommand(failure) &&
  isUsersNext(later, failure) &&
  !isFromSameElement(later, failure) &&
  !goesOnWithForm(later, failure)

/** Save fails, and the user presses Cancel. */
const cancels: Rule = (later, failure) =>
  mayTakeBack(later, failure) && !later.isWrite && wouldReplace(later, failure.sourceIds)

/** Approve fails, and the user presses Reject beside it. Any command takes the place of a link. */
const choosesOtherwise: Rule = (later, failure) =>
  mayTakeBack(later, failure) && isCommand(later) && (failure.isNavigation || isNeighbour(later, failure))

/** Page 2 fails, and then page 3 is loaded. A background request must not hide a failure of the user's. */
const replacesGet: Rule = (later, failure) => {
  if (failure.isWrite) return false
  if (isByUser(failure) && !isByUser(later))
    return later.hasFailed && wouldReplace(later, failure.targetIds.slice(0, 1))
  // A poll has replaced a panel before that panel's request failed. Its next turn resolves the failure.
  if (!isByUser(failure) && failure.hasLostTarget) return later.replacedId !== undefined
  return wouldReplace(later, failure.targetIds) || wouldReplace(later, failure.sourceIds)
}

/** A validation or a draft fails, and then Save works. A draft that works says nothing about Publish or Delete. */
const savesItsForm: Rule = (later, failure) =>
  later.savesForm &&
  !later.hasFailed &&
  isFromOtherPartOfForm(later, failure) &&
  (!isCommand(failure) || (isCommand(later) && failure.savesForm))

const byAnyOf =
  (...rules: Rule[]): Rule =>
  (later, failure) =>
    later.sentAt > failure.sentAt && rules.some((rule) => rule(later, failure))

/** Whether a request has made the failure obsolete, wherever its own outcome is shown. */
export const supersedes = byAnyOf(asksAgain, cancels, choosesOtherwise, replacesGet, savesItsForm)

/** An edit that fails again has a mark of its own, which in a group of radios is on another element. */
const takesOverMark: Rule = (later, failure) =>
  isFromSameElement(later, failure) &&
  later.isWrite &&
  (!later.hasFailed || (isEdit(later) && later.isHandledByMessage))

/** Whether the failure's element no longer stands for something unsaved. */
export const clearsMark = byAnyOf(takesOverMark, cancels, savesItsForm)

/** Delete fails on one row, and then on another. We cannot tell whether the user still wants the first. */
const passesOver: Rule = (later, failure) =>
  isCommand(later) &&
  isCommand(failure) &&
  later.firstSentAt > failure.firstSentAt &&
  (isUsersNext(later, failure) ? later.isHandledByMessage : !later.isRetry && isNeighbour(later, failure))

/** The user does something else, and that shows no message. */
const movesOn: Rule = (later, failure) =>
  isUsersNext(later, failure) && !later.isHandledByMessage && !goesOnWithForm(later, failure)

/** A retry may well cure these: no connection, a timeout, an expired session, a rate limit or a server's error. */
const isOutage = (outcome: Outcome): boolean =>
  typeof outcome === 'string' || outcome === 401 || outcome === 429 || outcome >= 500

/** An unsaved switch, or a panel that never loaded. */
const leavesPageWrong = (failure: Failure): boolean =>
  isOutage(failure.outcome) && (isEdit(failure) || (!failure.isWrite && !!failure.origin.isLazyLoad))

/** Without this, a poll that keeps bringing failing elements would grow the list for ever. */
function isOrphan(failure: Failure): boolean {
  // A field that saves itself on `blur` is not triggered by the user, but the change is theirs.
  const isUsersWork = isByUser(failure) || (failure.origin.cause === 'script' && isEdit(failure))
  return !isUsersWork && !failure.request()
}

const after = (later: EndedRequest, failures: Failure[]): Failure[] =>
  failures
    .filter((failure) => !supersedes(later, failure))
    .map((failure) => (passesOver(later, failure) ? { ...failure, isPassedOver: true } : failure))

/**
 * The list after its message has handled a new failure. Responses can overtake each other, so that one may be obsolete.
 */
export function afterFailure(failures: Failure[], failure: Failure): Failure[] {
  if (failures.some((other) => supersedes(other, failure))) return failures
  return [...after(failure, failures).filter((other) => !isOrphan(other)), failure]
}

/** The list after any request has ended. `hasRetryButton` is whether the message offers to repeat a failure. */
export function afterOutcome(
  failures: Failure[],
  request: EndedRequest,
  hasRetryButton: (failure: Failure) => boolean,
): Failure[] {
  if (failures.some(({ sentAt }) => sentAt === request.sentAt)) return failures
  return after(request, failures).filter(
    (failure) => !movesOn(request, failure) || (leavesPageWrong(failure) && hasRetryButton(failure)),
  )
}

/** The newest failure that the user triggered, or else the newest. */
export const failureToDescribe = (failures: Failure[]): Failure | undefined =>
  failures.filter(isByUser).pop() ?? failures[failures.length - 1]
