// Sends failed requests again.
import { logError } from '../htmx/name.js'
import { isError } from '../lookup/outcome.js'
import { putBack, takeOutAgain } from '../requests/put-back.js'
import { handToHtmx } from '../requests/replay.js'
import type { Retry, SentRequest } from '../requests/sent-request.js'
import { followPage } from './elements.js'
import { noteForm } from './holding.js'
import { inFlight, wouldReplace, type Failure } from './list.js'
import { canRetry, skipsSwap } from './offer.js'
import { asksAgain } from './resolving.js'

/** Looks at the page afresh, and if the request may still go, puts its values back. */
function prepare(failure: Failure): boolean {
  failure.isDeclined = false
  followPage(failure)
  if (!canRetry(failure)) return false
  putBack(failure)
  noteForm(failure)
  return true
}

function decline(failure: Failure): void {
  failure.isDeclined = failure.isWrite
  // The page must not show a value that the server lacks.
  if (failure.isUndone) takeOutAgain(failure)
  noteForm(failure)
}

async function succeeds(request: SentRequest): Promise<boolean> {
  await request.ended
  return !!request.outcome && !isError(request.outcome)
}

/** Returns whether the requests after it may go. `resume` is for a retry that works after we have given up on it. */
async function retryOne(failure: Failure, resume?: () => void): Promise<boolean> {
  // Calls of `htmx.ajax` share the body, and htmx queues only one request for an element.
  for (let ahead; (ahead = [...inFlight].find(({ source }) => source === failure.source));) {
    if (ahead !== failure && asksAgain(ahead, failure)) return !failure.savesSomething
    await ahead.ended
  }
  if (failure.isDeclined || !prepare(failure)) return true

  let onSent!: Retry['onSent']
  const sent = new Promise<SentRequest>((resolve) => (onSent = resolve))
  const retry = { original: failure, skipsSwap: skipsSwap(failure), prepare: (): boolean => prepare(failure), onSent }
  // Its handlers may change the fields again.
  void sent.then(() => (failure.leftAs = undefined))
  const handedOver = handToHtmx(retry).catch((error: unknown) => void (error && logError(`${error}`)))
  const request = await Promise.race([sent, handedOver])
  if (request) return (await succeeds(request)) || !failure.savesSomething

  // The user has said no to `hx-confirm`. We cannot tell that from a dialog of the page's that is still asking them.
  decline(failure)
  void sent.then(succeeds).then((hasWorked) => hasWorked && resume?.())
  return !failure.savesSomething
}

/** The writes, then those that replace the page, and then the GETs. */
const turnOf = (failure: Failure): number => (failure.isWrite ? +wouldReplace(failure, document.body) : 2)

const isBackgroundGet = ({ isWrite, action }: Failure): boolean => !isWrite && !action

async function retryInOrder(some: Failure[], resume: () => void): Promise<void> {
  const ordered = [...some].sort((one, other) => turnOf(one) - turnOf(other) || one.firstSentAt - other.firstSentAt)
  for (const failure of ordered) if (!isBackgroundGet(failure) && !(await retryOne(failure, resume))) return
  await Promise.all(ordered.filter(isBackgroundGet).map((failure) => retryOne(failure)))
}

/** `onChange` is called when the failures become busy, and when they are done. */
export async function retryAll(some: Failure[], onChange: () => void): Promise<void> {
  if (some.some(({ isBusy }) => isBusy)) return
  function setBusy(isBusy: boolean): void {
    for (const failure of some) failure.isBusy = isBusy
    onChange()
  }
  setBusy(true)
  await retryInOrder(some, () => void retryAll(some, onChange))
  setBusy(false)
}
