// The life of a request, in the order in which an adapter reports it.
import { isError, type Outcome } from '../../lookup/outcome.js'
import type { Plan } from '../../plan/plan.js'
import { inputsOf } from '../fields/inputs.js'
import { acceptFields, noteFields } from '../fields/reset.js'
import { jobOf, tick } from './jobs.js'
import { closeFailures } from '../messages/lifecycle.js'
import { runChecks } from '../page-changes.js'
import { fingerprintOf } from '../retry/same-request.js'
import type { RequestDetails, SentRequest } from './sent-request.js'

/** `hasValue` tells whether htmx is sending a value of that name. */
export function noteRequest(details: RequestDetails, hasValue: (name: string) => boolean): SentRequest {
  const inputs = inputsOf(details)
  return Object.assign(details, noteFields(details, inputs.fields, hasValue), {
    job: jobOf(details.source, details.method, details.path),
    sentAt: tick(),
    fingerprint: fingerprintOf(details, inputs),
  })
}

export function markSent({ job, sentAt, origin }: SentRequest): void {
  job.sent = sentAt
  job.isRetry = origin.isRetry
}

/** Before the swap, whose morph may bring a field a newer default. */
export function noteOutcome(request: SentRequest, { outcome, exchange, isExpired }: Plan): void {
  if (!isError(outcome)) acceptFields(request)
  // A write that was answered with a redirect has probably been applied, whatever became of the next page.
  if (request.method !== 'GET' && exchange.isRedirected && !isExpired) request.fingerprint = undefined
}

/** An abort has no outcome, and counts as if the request had not been sent. An error has a plan, unless it leaves the page. */
export function finishRequest(request: SentRequest, outcome?: Outcome, plan?: Plan): void {
  const { job, sentAt } = request
  if (outcome) {
    job.ended = Math.max(job.ended, sentAt)
    if (!isError(outcome)) {
      job.reportedTo = undefined
      acceptFields(request)
    }
    closeFailures(request, isError(outcome) ? plan : undefined)
  } else if (job.sent === sentAt) job.sent = job.ended
  runChecks()
}
