// The life of a recorded request, in the order in which an adapter reports it.
import { isError, type Outcome } from '../../lookup/outcome.js'
import type { Plan } from '../../plan/plan.js'
import { acceptFields } from '../fields/accepted.js'
import { noteEmptiedFields } from '../fields/put-back.js'
import { resolveFailures } from '../messages/lifecycle.js'
import { forgetReport } from '../messages/pollers.js'
import { runChecks } from '../page-changes.js'
import { withdrawRetry } from '../retry/offer.js'
import { markEnded } from './ending.js'
import type { SentRequest } from './sent-request.js'

export function markSent(request: SentRequest): void {
  request.job.markSent(request.sentAt, request.isRetry)
  // By then the page's handlers have run, and the user cannot have typed again yet.
  if (request.write) queueMicrotask(() => noteEmptiedFields(request))
}

/** Call this before the swap, because a morph may give a field a newer default. */
export function noteOutcome(request: SentRequest, { outcome, exchange, isExpired }: Plan): void {
  if (!isError(outcome)) acceptFields(request)
  // A write that the server answered with a redirect was probably applied, whatever became of the next page.
  if (request.write && exchange.isRedirected && !isExpired) withdrawRetry(request)
}

/** Call this after the page's own handlers. An aborted request has no outcome. */
export function finishRequest(request: SentRequest, outcome?: Outcome): void {
  const { job, sentAt } = request
  if (outcome) {
    job.markEnded(sentAt)
    if (!isError(outcome)) {
      forgetReport(job)
      acceptFields(request)
    } else if (request.write) noteEmptiedFields(request)
    resolveFailures(request, outcome)
  } else job.markAborted(sentAt)
  markEnded(request, outcome)
  runChecks()
}
