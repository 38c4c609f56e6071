// The rules for a message's list of unresolved failures: what resolves a failure, and which one the message describes.
// They are pure, and know an element only by its id.
import type { Outcome } from '../../lookup/outcome.js'
import type { Job } from '../requests/jobs.js'
import type { Origin } from '../requests/origin.js'
import type { SentRequest } from '../requests/sent-request.js'
import type { WhileInPage } from '../requests/weak-elements.js'

/** A request that has had its outcome. */
export interface EndedRequest {
  job: Job
  /** Requests with the same series also count as coming from one element. */
  series?: string
  sentAt: number
  origin: Origin
  outcome: Outcome
  hasFailed: boolean
  isRetry: boolean
  isWrite: boolean
  isNavigation: boolean
  isFromField: boolean
  formId?: number
  /** Whether it is the write that sends that form. */
  savesForm: boolean
  /** The target, if a success replaces its content, as opposed to adding to it or swapping nothing. */
  replacedId?: number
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
  /** While the message describes this failure: the value of each `hx-response-text` in it. */
  shownValues?: Map<string, unknown>
}

type Rule = (later: EndedRequest, failure: Failure) => boolean

const OUTAGES: Outcome[] = ['network', 'timeout', 502, 503, 504]

const isByUser = ({ origin }: EndedRequest): boolean => origin.cause === 'user'

/** A write whose change the page already shows. */
const isEdit = ({ isWrite, origin }: EndedRequest): boolean => isWrite && !!origin.showsChange

/** Whether the user triggered the request after they could see the failure. Try again does not count. */
const isUsersNext: Rule = ({ origin: { actedAt }, isRetry }, failure) =>
  !isRetry && actedAt !== undefined && actedAt >= failure.appearedAt

const wouldReplace = ({ replacedId }: EndedRequest, ids: number[]): boolean =>
  replacedId !== undefined && ids.includes(replacedId)

const isInSameForm: Rule = (later, failure) => later.formId !== undefined && later.formId === failure.formId

/** The user presses Save again. */
const isFromSameElement: Rule = (later, failure) =>
  later.job === failure.job || (later.series !== undefined && later.series === failure.series)

/** Save fails, and then Cancel fails. Try again must only cancel. */
const cancels: Rule = (later, failure) =>
  later.hasFailed &&
  isUsersNext(later, failure) &&
  wouldReplace(later, failure.sourceIds) &&
  !(later.isFromField && failure.isWrite)

/** Page 2 fails, and then page 3 is loaded. A background request must not hide a failure of the user's. */
const replacesGet: Rule = (later, failure) => {
  if (failure.isWrite) return false
  if (isByUser(failure) && !isByUser(later))
    return later.hasFailed && wouldReplace(later, failure.targetIds.slice(0, 1))
  // A poll has replaced a panel before that panel's request failed. Its next turn resolves the failure.
  if (!isByUser(failure) && failure.hasLostTarget) return later.replacedId !== undefined
  return wouldReplace(later, failure.targetIds) || wouldReplace(later, failure.sourceIds)
}

/** A field's validation fails, and then Save works. */
const savesItsForm: Rule = (later, failure) =>
  failure.isFromField && later.savesForm && !later.hasFailed && isInSameForm(later, failure)

/** Whether a request has made the failure obsolete, wherever its own outcome is shown. */
export const supersedes: Rule = (later, failure) =>
  later.sentAt > failure.sentAt &&
  [isFromSameElement, cancels, replacesGet, savesItsForm].some((rule) => rule(later, failure))

/** A write or a boosted link that leaves no trace on the page until it succeeds. */
const isCommand = (request: EndedRequest): boolean => (request.isWrite || request.isNavigation) && !isEdit(request)

/** Approve fails, and then Reject fails into the same message. */
const isChangeOfMind: Rule = (later, failure) =>
  later.sentAt > failure.sentAt &&
  isByUser(later) &&
  !later.isRetry &&
  !later.isFromField &&
  isCommand(later) &&
  isCommand(failure)

/** The user does something else. A field's validation says nothing about whether its form was saved. */
const movesOn: Rule = (later, failure) => {
  const validatesItsForm = later.isFromField && failure.isWrite && !failure.isFromField && isInSameForm(later, failure)
  return isUsersNext(later, failure) && !validatesItsForm
}

/** An unsaved switch or a panel that never loaded, which a retry is likely to cure. */
const leavesPageWrong = (failure: Failure): boolean =>
  OUTAGES.includes(failure.outcome) && (isEdit(failure) || (!failure.isWrite && !!failure.origin.isLazyLoad))

/** Without this, a poll that keeps bringing failing elements would grow the list for ever. */
const isOrphan = (failure: Failure): boolean => !isByUser(failure) && !failure.request()

const replacesInMessage: Rule = (later, failure) => supersedes(later, failure) || isChangeOfMind(later, failure)

/**
 * The list after its message has handled a new failure. Responses can overtake each other, so that one may be obsolete.
 */
export function afterFailure(failures: Failure[], failure: Failure): Failure[] {
  if (failures.some((other) => replacesInMessage(other, failure))) return failures
  return [...failures.filter((other) => !replacesInMessage(failure, other) && !isOrphan(other)), failure]
}

/** The list after any request has ended. `hasRetryButton` is whether the message offers to repeat a failure. */
export function afterOutcome(
  failures: Failure[],
  request: EndedRequest,
  hasRetryButton: (failure: Failure) => boolean,
): Failure[] {
  if (failures.some(({ sentAt }) => sentAt === request.sentAt)) return failures
  return failures.filter((failure) => {
    if (supersedes(request, failure)) return false
    return !movesOn(request, failure) || (leavesPageWrong(failure) && hasRetryButton(failure))
  })
}

/** The newest failure that the user triggered, or else the newest. */
export const failureToDescribe = (failures: Failure[]): Failure | undefined =>
  failures.filter(isByUser).pop() ?? failures[failures.length - 1]
