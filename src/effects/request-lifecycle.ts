// The life of a recorded request, in the order in which an adapter reports it.
import { formOf } from '../lookup/fields.js'
import { isError, type Outcome } from '../lookup/outcome.js'
import type { Plan } from '../plan/plan.js'
import { acceptFields } from './fields/accepted.js'
import { noteChangesByHandlers, noteChangesInFlight } from './fields/authors.js'
import { putBack } from './fields/put-back.js'
import { noteCommand } from './messages/ended-request.js'
import { resolveFailures } from './messages/lifecycle.js'
import { forgetReport } from './messages/pollers.js'
import { runChecks } from './page-changes.js'
import { markEnded } from './requests/ending.js'
import { beingHandled } from './requests/handlers.js'
import type { SentRequest } from './requests/sent-request.js'
import { watchForClosing } from './retry/closed-forms.js'
import { withdrawRetry } from './retry/withdrawn.js'

/** Call this before the page's handlers hear that the request is leaving. They may yet cancel it. */
export function markLeaving(request: SentRequest): void {
  if (!request.write) return
  beingHandled.add(request)
  // By then those handlers have run, and the user cannot have typed again yet.
  queueMicrotask(() => finishHandling(request))
}

export function markSent(request: SentRequest): void {
  request.job.markSent(request.sentAt, request.isRetry)
  noteCommand(request)
  watchForClosing(request)
}

/** Call this after a wait, before the page's handlers hear of the request: what has changed so far is not theirs. */
export function startHandling(request: SentRequest): void {
  if (beingHandled.has(request)) return
  if (request.write) noteChangesInFlight(request)
  beingHandled.add(request)
}

function finishHandling(request: SentRequest): void {
  if (beingHandled.delete(request) && request.write) noteChangesByHandlers(request)
}

/** Call this before the swap, because a morph may give a field a newer default. */
export function noteOutcome(request: SentRequest, { outcome, exchange, loginSign, values }: Plan): void {
  if (isError(outcome) || values.reset) startHandling(request)
  if (!isError(outcome)) acceptFields(request)
  // A write that the server answered with a redirect was probably applied, whatever became of the next page.
  if (request.write && exchange.isRedirected && (!loginSign || loginSign === 'password')) withdrawRetry(request)
}

/**
 * Call this as a request leaves a queue, if htmx reads its values only then. The request that it waited for is still
 * being handled, and a reset rule or a handler may have taken the user's values out of the fields.
 */
export function putBackForQueued(source: Element, isWrite: boolean): void {
  const form = isWrite && formOf(source)
  for (const request of beingHandled) {
    if (source !== request.source && !(form && form === formOf(request.source))) continue
    if (request.write) noteChangesByHandlers(request)
    putBack(request)
  }
}

/** Call this after the page's own handlers. An aborted request has no outcome. */
export function finishRequest(request: SentRequest, outcome?: Outcome): void {
  const { job, sentAt } = request
  const hasFailed = !!outcome && isError(outcome)
  if (outcome && !hasFailed) {
    forgetReport(job)
    withdrawRetry(request)
    acceptFields(request)
  }
  if (outcome) {
    job.markEnded(sentAt)
    resolveFailures(request, outcome)
  } else job.markAborted(sentAt)

  function end(): void {
    finishHandling(request)
    markEnded(request, outcome)
    runChecks(request.source)
  }
  // Alpine, Vue and custom elements write a handler's change to the fields only a moment later.
  if (hasFailed && request.fields.watched.length) setTimeout(end)
  else end()
}
