// A poller that keeps failing reveals its message only once, so that a message that the user dismissed stays away.
import type { Job } from '../requests/job.js'
import type { SentRequest } from '../requests/sent-request.js'
import { idOf } from '../requests/weak-elements.js'

/** For each failing job, the id of the message that last handled its failure. */
const reportedTo = new WeakMap<Job, number>()

export const isAlreadyReported = ({ job, origin, isRetry }: SentRequest, message: Element): boolean =>
  origin.cause === 'poller' && !isRetry && reportedTo.get(job) === idOf(message)

export const noteReport = (job: Job, message: Element): void => void reportedTo.set(job, idOf(message))

export const forgetReport = (job: Job): void => void reportedTo.delete(job)
