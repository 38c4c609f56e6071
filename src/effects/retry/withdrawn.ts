// The requests that can never be retried, whatever becomes of the page.
import type { SentRequest } from '../requests/sent-request.js'

const withdrawn = new WeakSet<SentRequest>()

export const withdrawRetry = (request: SentRequest): void => void withdrawn.add(request)

export const isWithdrawn = (request: SentRequest): boolean =>
  withdrawn.has(request) || request.job.hasEndedAfter(request.sentAt)
