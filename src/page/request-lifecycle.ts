// The life of a recorded request, in the order in which an adapter reports it.
import { noteRow } from '../failures/elements.js'
import { holdForPress, holdIfRedirected, noteForm } from '../failures/holding.js'
import { failures, hasOpenRequests, inFlight, type Failure } from '../failures/list.js'
import { notePress } from '../failures/neighbours.js'
import { resolveBy } from '../failures/resolving.js'
import { formOf } from '../lookup/fields.js'
import { isError, type Outcome } from '../lookup/outcome.js'
import type { Plan } from '../plan/plan.js'
import { noteTakenOut, putBack } from '../requests/put-back.js'
import { acceptFields } from '../requests/reset.js'
import type { Retry, SentRequest } from '../requests/sent-request.js'
import { beingHandled } from '../requests/user-input.js'
import { drawList, isInMessage } from './draw.js'
import { forgetReport } from './fallback.js'
import { retryButtonsIn } from './retry-buttons.js'

/** Call this before the page's handlers hear that the request is leaving. They may yet cancel it. */
export function markLeaving(request: SentRequest): void {
  if (!request.isWrite) return
  beingHandled.add(request)
  queueMicrotask(() => beingHandled.delete(request))
  // A box may be emptied now, and hold the next entry by the time that the request fails.
  if (request.states.size) setTimeout(() => request.outcome ?? noteTakenOut(request))
}

export function markSent(request: SentRequest, retry?: Retry): void {
  const { isPressed, action, source } = request
  // A form in a message, as for signing in, is a means to an end and no change to the page.
  if (isInMessage(source)) request.savesSomething = false
  if (retry) retry.onSent(request)
  else if (isPressed && hasOpenRequests() && !isInMessage(action!.element ?? source)) {
    notePress(action!)
    holdForPress(request)
  }
  noteRow(request)
  inFlight.add(request)
}

/** Call this before the page's handlers hear of an error. */
export function startHandling(request: SentRequest): void {
  if (request.isWrite) beingHandled.add(request)
}

const hasRetryButton = (message: Element): boolean => retryButtonsIn(message).length > 0

/** Call this before the swap. Only the first call counts. */
export function noteOutcome(request: SentRequest, outcome: Outcome, plan?: Plan): void {
  if (request.outcome) return
  request.outcome = outcome
  if (isError(outcome) || plan?.values.reset) startHandling(request)
  if (plan) holdIfRedirected(request, plan)
  if (!isError(outcome)) {
    acceptFields(request)
    forgetReport(request.source)
  }
  // The page may have changed since the last frame.
  drawList()
  resolveBy(request, hasRetryButton)
}

/**
 * Call this as a request leaves a queue, if htmx reads its values only then. The request that it waited for is still
 * being handled, and a reset rule or a handler may have taken the user's values out of the fields.
 */
export function putBackForQueued(source: Element, isWrite: boolean): void {
  const form = isWrite && formOf(source)
  for (const request of beingHandled) {
    if (source !== request.source && !(form && form === formOf(request.source))) continue
    noteTakenOut(request)
    putBack(request)
  }
}

/** Call this after the page's own handlers. An aborted request has no outcome. */
export function finishRequest(request: Failure, outcome?: Outcome): void {
  if (outcome) noteOutcome(request, outcome)
  function end(): void {
    if (request.isWrite && failures.has(request)) {
      noteTakenOut(request)
      noteForm(request)
    }
    beingHandled.delete(request)
    inFlight.delete(request)
    request.markEnded()
    drawList()
  }
  // Alpine, Vue and custom elements write a handler's change to the fields only a moment later.
  if (request.isWrite && failures.has(request)) setTimeout(end)
  else end()
}
