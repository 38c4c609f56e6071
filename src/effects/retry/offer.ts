// Whether a failed request is still worth offering for a retry. `same-write.ts` has the last word on a write.
import { fieldsReadBy, valsAttributesOf } from '../../lookup/request-markup.js'
import { hasLeftPage } from '../../lookup/tree.js'
import { hasLostInput } from '../fields/put-back.js'
import { follow } from '../page-changes.js'
import { hasEnded } from '../requests/ending.js'
import { destinationOf } from '../requests/record.js'
import type { SentRequest } from '../requests/sent-request.js'
import { inputsOf } from '../requests/write.js'
import { isKnownToDiffer } from './same-write.js'

const withdrawn = new WeakSet<SentRequest>()

export const withdrawRetry = (request: SentRequest): void => void withdrawn.add(request)

/** Whether no change to the page can bring the offer back. */
export const isWithdrawn = (request: SentRequest): boolean =>
  withdrawn.has(request) || request.job.hasEndedAfter(request.sentAt)

/** A finished event cannot be replayed: `window.event` is gone, and so are its `currentTarget` and a drop's data. */
const readsTriggeringEvent = (request: SentRequest): boolean =>
  valsAttributesOf(request).some(({ attribute, value }) => {
    const isScript = attribute.endsWith('vars') || /^\s*(js|javascript):/.test(value)
    return isScript && /\b(source|triggering)?event\b/i.test(value)
  })

/** Inside a check, this also follows the elements that the answer depends on. */
export function canRetry(request: SentRequest): boolean {
  const { source, write, isTargetGiven } = request
  const submitter = request.submitter?.()
  const target = request.target()
  for (const element of [source, submitter, target]) follow(element)
  if (isWithdrawn(request) || hasLeftPage(source) || (isTargetGiven && !target)) return false
  if (destinationOf(request, submitter) !== request.destination || readsTriggeringEvent(request)) return false
  // Until the request has ended, the page's handlers may still be at work on its fields.
  if (!write || !hasEnded(request)) return true
  const fields = fieldsReadBy(request)
  fields.forEach(follow)
  return !hasLostInput(request) && !isKnownToDiffer(write, inputsOf(request, fields, submitter))
}
