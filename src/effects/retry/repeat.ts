// Sends one failed request again.
import { formOf } from '../../lookup/fields.js'
import { undoPutBack } from '../fields/put-back.js'
import { reviewFields } from '../fields/review.js'
import { runChecks } from '../page-changes.js'
import { whenEnded } from '../requests/ending.js'
import type { SentRequest } from '../requests/sent-request.js'
import { Attempt, hasBeenResent, type RetryResult } from './attempt.js'
import { press } from './press.js'
import { isWithdrawn } from './withdrawn.js'

/** The requests whose retry htmx has not finished with. */
const handedToHtmx = new WeakSet<SentRequest>()

export const isBeingRetried = (request: SentRequest): boolean => handedToHtmx.has(request) || request.job.isRetrying

/** A required widget that the page has emptied would stop the retry, though the first values were valid. */
function sendUnvalidated(attempt: Attempt): Promise<unknown> | undefined {
  const form = formOf(attempt.original.source)
  const validates = form?.noValidate === false
  try {
    if (validates) form.noValidate = true
    return attempt.original.send(attempt)
  } finally {
    if (validates) form.noValidate = false
  }
}

async function send(attempt: Attempt): Promise<void> {
  const { original } = attempt
  const review = original.write && reviewFields(original)
  // The values that were put back stay, because a `delay:` may read them later, or a validation may point at them.
  if (review?.isEdited && press(attempt)) return
  try {
    await (review?.hasEmptiedWidget ? sendUnvalidated(attempt) : original.send(attempt))
  } catch {
    // A `js:` value has thrown. htmx 1.9 and 2 also reject after a failed connection or an abort, as the page sees.
    if (!attempt.isBuilt) attempt.refuse()
  }
  // A confirmation or a validation may have stopped the retry.
  if (!hasBeenResent(original)) undoPutBack(original)
}

/**
 * Without `onResult`, the page's own code has asked. It is never called if htmx drops the retry, as when the user
 * answers `hx-confirm` with no.
 */
export function repeat(request: SentRequest, onResult?: (result: RetryResult) => void): void {
  if (handedToHtmx.has(request)) return
  handedToHtmx.add(request)
  runChecks(request.source)
  const report = onResult ?? ((): void => {})
  const attempt = new Attempt(request, !onResult, report)

  async function start(): Promise<void> {
    if (attempt.prepare()) await send(attempt)
    // If the element is sending the request again by itself, we cannot tell yet whether that will succeed.
    else report(hasBeenResent(request) && !isWithdrawn(request) ? 'failed' : 'skipped')
    handedToHtmx.delete(request)
    runChecks(request.source)
  }
  // htmx sends nothing for an element until it has finished with that element's previous request.
  whenEnded(request, () => queueMicrotask(() => void start()))
}
