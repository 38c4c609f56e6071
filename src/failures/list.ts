// The page's one list of unresolved failures. Messages, marks, the count and the retry buttons are all drawn from it.
import { isConnectionFailure, type Outcome } from '../lookup/outcome.js'
import { contains } from '../lookup/tree.js'
import { emptiedBoxesOf } from '../requests/put-back.js'
import { replacedBy, type SentRequest } from '../requests/sent-request.js'
import { tick } from '../requests/user-input.js'

/** A request that has failed, or that is still on its way and may yet fail. */
export interface Failure extends SentRequest {
  failedAt?: number
  /** The message that it keeps visible. */
  message?: Element
  /** Identifies its retry buttons in a template. */
  ticket?: string
  /** Whether the page has cancelled the fallback event, and shows the error its own way. */
  isShownByPage?: boolean
  /** Whether it has left the list, or must not join it. */
  isResolved?: boolean
  /** Whether its element has left the page, or has been given to another record. */
  isGone?: boolean
  /** Whether this or an earlier try timed out, so that the server may have applied it. */
  mayBeApplied?: boolean
  /** What its form held once the page's handlers had finished with it. */
  leftAs?: string
  /** The text of its button's row, by which that button is known after a redraw. */
  rowText?: string
  /** The most of its dialog and text fields that the user has seen open since it left. */
  openParts?: number
  /** Whether Try again is working on it. */
  isBusy?: boolean

  // Each of these holds it back for good.
  isEdited?: boolean
  isClosed?: boolean
  isPassedOver?: boolean
  isDeclined?: boolean
  /** For any other reason. */
  isWithdrawn?: boolean
}

export const failures = new Set<Failure>()

export const inFlight = new Set<Failure>()

/** The requests that what the user does next may concern. Responses can overtake each other. */
export const openRequests = (): Failure[] => [
  ...failures,
  ...[...inFlight].filter((request) => (request.isWrite || request.action) && !failures.has(request)),
]

/** Most of the time there is nothing that a click or a response could concern. */
export const hasOpenRequests = (): boolean => failures.size + inFlight.size > 0

export const failuresInMessages = (): Failure[] => [...failures].filter(({ message }) => message)

/** A retry may well cure these: no connection, a timeout, an expired session, a rate limit or a server's error. */
export const isOutage = (outcome: Outcome): boolean =>
  isConnectionFailure(outcome) || outcome === 401 || outcome === 429 || outcome >= 500

export const isEntry = (failure: Failure): boolean => emptiedBoxesOf(failure).length > 0

export const isPressedWrite = ({ isPressed, isWrite }: Failure): boolean => isPressed && isWrite

/** Whether a success of the request would remove the element. */
export function wouldReplace(request: SentRequest, element?: Element | null): boolean {
  const target = request.target()
  // Asking for the swap style is slower, so it comes last.
  return !!target && !!element && contains(target, element) && !!replacedBy(request)
}

export function addFailure(failure: Failure): void {
  if (failure.isResolved) return
  failure.failedAt ??= tick()
  // One that the server has refused must not block the others.
  failure.isWithdrawn ||= failure.isRetry && failure.isWrite && !isOutage(failure.outcome!)
  failures.add(failure)
}

export function resolveFailure(failure: Failure): void {
  failure.isResolved = true
  failures.delete(failure)
}

/** Takes away its message and its Try again. What is not saved keeps its mark. */
export function retire(failure: Failure): void {
  failure.message = undefined
  failure.isWithdrawn = true
  if (!failure.savesSomething) resolveFailure(failure)
}

/** After Dismiss, the page still shows the change of a field that saves itself. */
export function dismiss(failure: Failure): void {
  retire(failure)
  if (failure.isPressed) resolveFailure(failure)
}
