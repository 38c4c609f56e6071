// The rules for a message's list of open failures: what closes one, which is shown and which are repeated.
// They need no DOM, and a failure holds no element but through its `request`.
import type { Origin } from '../requests/origin.js'
import type { SentRequest } from '../requests/sent-request.js'

/** A request that has had its outcome. A number stands for an element. */
export interface EndedRequest {
  job: object
  sentAt: number
  origin: Origin
  /** A boosted GET counts too: the visitor has moved on from it once they start another. */
  isWrite: boolean
  hasFailed: boolean
  form?: number
  isFromField: boolean
  /** For a GET that would swap anything. */
  target?: number
  replacesTarget: boolean
}

export interface OpenFailure extends EndedRequest {
  appearedAt: number
  /** For as long as it can be repeated. */
  request?: SentRequest
  /** For as long as the message shows its content: each `hx-response-text` that was looked up, and its value. */
  shownValues?: Map<string, unknown>
}

const isByVisitor = ({ origin }: EndedRequest): boolean => origin.cause === 'visitor'

/** A field that checks itself, as after the Enter key, says nothing about whether its form was saved. */
const validates = (request: EndedRequest, write: EndedRequest): boolean =>
  request.isFromField && write.isWrite && !write.isFromField && !!write.form && request.form === write.form

function supersedes(later: EndedRequest, failure: EndedRequest): boolean {
  const areGets = !later.isWrite && !failure.isWrite
  const isSameLoad = areGets && later.hasFailed && later.replacesTarget && later.target === failure.target
  return later.sentAt > failure.sentAt && (later.job === failure.job || isSameLoad)
}

/** Only within one message. A write that overlapped another, and has a message of its own, must still be seen. */
const isLaterWrite = (later: EndedRequest, failure: EndedRequest): boolean =>
  later.sentAt > failure.sentAt && later.isWrite && failure.isWrite && isByVisitor(later) && !validates(later, failure)

function movesOnFrom(request: EndedRequest, failure: OpenFailure): boolean {
  const { actedAt } = request.origin
  const isRepeatedWithIt = actedAt === failure.request?.retriedAt
  return actedAt! >= failure.appearedAt && !isRepeatedWithIt && !validates(request, failure)
}

/** The list once its message has taken a failure. Responses may overtake each other, so that may be outdated at once. */
export function afterFailure(failures: OpenFailure[], failure: OpenFailure): OpenFailure[] {
  const all = [...failures, failure]
  return all.filter((one) => !all.some((other) => supersedes(other, one) || isLaterWrite(other, one)))
}

/** The list once a request has ended, whether or not this message has taken it. */
export function afterOutcome(failures: OpenFailure[], request: EndedRequest): OpenFailure[] {
  const isTaken = failures.some(({ sentAt }) => sentAt === request.sentAt)
  return isTaken ? failures : failures.filter((one) => !supersedes(request, one) && !movesOnFrom(request, one))
}

/** The latest that the visitor caused, or else the latest. */
export const foremostOf = (failures: OpenFailure[]): OpenFailure | undefined =>
  failures.filter(isByVisitor).pop() ?? failures[failures.length - 1]

/** Every GET, and one write. */
export function toRepeat(failures: OpenFailure[]): SentRequest[] {
  const write = foremostOf(failures.filter((one) => one.isWrite && !failures.some((other) => validates(one, other))))
  return failures.flatMap((one) => ((!one.isWrite || one === write) && one.request) || [])
}
