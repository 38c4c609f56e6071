// The `retry()` of the fallback event. A page may keep one for long, so it stops working once its failure is obsolete.
import { withdrawRetry } from '../retry/withdrawn.js'
import { repeat } from '../retry/repeat.js'
import { ignoreCurrentAction } from '../requests/user-input.js'
import { forgetReport } from './pollers.js'
import { supersedes, type EndedRequest, type Failure } from './unresolved-failures.js'

/**
 * The failures behind the functions that pages still hold. A page that cancels the event has them in no message's list.
 */
const handedOut = new Set<WeakRef<Failure>>()

export const hasRetryFunctions = (): boolean => handedOut.size > 0

/** Separate from the event's code, so that a page that keeps the function does not keep the response too. */
export function retryFunctionFor(failure: Failure): () => void {
  handedOut.add(new WeakRef(failure))
  return () => {
    // A poller gets another turn, even if its next poll has overtaken this call.
    forgetReport(failure.job)
    ignoreCurrentAction()
    const request = failure.request()
    if (request) repeat(request)
  }
}

export function withdrawObsolete(later: EndedRequest): void {
  for (const reference of handedOut) {
    const failure = reference.deref()
    const request = failure?.request()
    if (!failure || !request) handedOut.delete(reference)
    else if (supersedes(later, failure)) {
      withdrawRetry(request)
      handedOut.delete(reference)
    }
  }
}
