// Sends one failed request again.
import { isError } from '../../lookup/outcome.js'
import { putBack, undoPutBack } from '../fields/put-back.js'
import { runChecks } from '../page-changes.js'
import { whenEnded } from '../requests/ending.js'
import type { SentRequest } from '../requests/sent-request.js'
import { hasActedSince } from '../requests/user-input.js'
import { canRetry, withdrawRetry } from './offer.js'
import { isSameWrite } from './same-write.js'

/** With `skipped`, the request could not be repeated. */
export type RetryResult = 'succeeded' | 'failed' | 'skipped'

/** The requests whose retry htmx has not finished with. */
const handedToHtmx = new WeakSet<SentRequest>()

export const isBeingRetried = (request: SentRequest): boolean => handedToHtmx.has(request) || request.job.isRetrying

const hasBeenResent = ({ job, sentAt }: SentRequest): boolean => job.hasSentAfter(sentAt)

function isSameRequest({ write, sentAt }: SentRequest, retry: SentRequest): boolean {
  if (!write || !retry.write) return !write && !retry.write
  return isSameWrite(write, retry.write, hasActedSince(sentAt))
}

async function send(original: SentRequest, onResult: (result: RetryResult) => void): Promise<void> {
  function prepare(): boolean {
    const maySend = !hasBeenResent(original) && canRetry(original)
    if (maySend) putBack(original)
    return maySend
  }

  function approve(retry: SentRequest): boolean {
    if (isSameRequest(original, retry)) {
      whenEnded(retry, (outcome) => onResult(outcome && !isError(outcome) ? 'succeeded' : 'failed'))
      return true
    }
    withdrawRetry(original)
    undoPutBack(original)
    onResult('skipped')
    runChecks()
    return false
  }

  try {
    if (prepare()) await original.send({ original, prepare, approve })
    // If the element is sending the request again by itself, we cannot tell yet whether that will succeed.
    else onResult(hasBeenResent(original) ? 'failed' : 'skipped')
  } catch {
    // htmx 1.9 and 2 reject after a failed connection, which reaches the page in the usual way.
  }
  // A confirmation or a validation may have stopped the retry.
  if (!hasBeenResent(original)) undoPutBack(original)
  handedToHtmx.delete(original)
  runChecks()
}

/** `onResult` is never called if htmx drops the retry, as when the user answers `hx-confirm` with no. */
export function repeat(request: SentRequest, onResult: (result: RetryResult) => void = () => {}): void {
  if (handedToHtmx.has(request)) return
  handedToHtmx.add(request)
  runChecks()
  // htmx sends nothing for an element until it has finished with that element's previous request.
  whenEnded(request, () => queueMicrotask(() => void send(request, onResult)))
}
