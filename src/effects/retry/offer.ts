// Whether a failed request can be retried, as far as the page shows. `first-values.ts` has the last word on a write.
import { fieldsReadBy } from '../../lookup/request-markup.js'
import { readsTriggeringEvent } from '../../lookup/script-values.js'
import { hasLeftPage } from '../../lookup/tree.js'
import { reviewFields } from '../fields/review.js'
import { hasSameShape } from '../fields/shape.js'
import { follow } from '../page-changes.js'
import { destinationOf } from '../requests/destination.js'
import { hasEnded } from '../requests/ending.js'
import type { SentRequest } from '../requests/sent-request.js'
import { wasClosedByUser } from './closed-forms.js'
import { wouldDestroyDraft } from './drafts.js'
import { isWithdrawn } from './withdrawn.js'

/** Until a write has ended, the page's handlers may still be at work on its fields. */
const hasSettledFields = (request: SentRequest): boolean => !!request.write && hasEnded(request)

/** False if a morph or a script may have given the element to another record. An edit may change hidden fields too. */
export function isForSameRecord(request: SentRequest): boolean {
  if (destinationOf(request, request.submitter?.()) !== request.destination) return false
  return !hasSettledFields(request) || hasSameShape(request) || reviewFields(request).isLastActionAnEdit
}

/** Inside a check, this also follows the elements that the answer depends on. */
export function canRetry(request: SentRequest): boolean {
  const { source, isTargetGiven } = request
  const target = request.target()
  for (const element of [source, request.submitter?.(), target]) follow(element)
  if (isWithdrawn(request) || hasLeftPage(source) || (isTargetGiven && !target)) return false
  if (hasSettledFields(request)) fieldsReadBy(request).forEach(follow)
  // A finished event cannot be replayed: `window.event` is gone, and so are its `currentTarget` and a drop's data.
  if (readsTriggeringEvent(request) || wouldDestroyDraft(request) || wasClosedByUser(request)) return false
  return isForSameRecord(request) && !(hasSettledFields(request) && reviewFields(request).hasLostInput)
}
