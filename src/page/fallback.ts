// Shows an error in a message, and adds it to the list of failures.
import { addFailure, type Failure } from '../failures/list.js'
import { ignoreClick } from '../failures/neighbours.js'
import { retryAll } from '../failures/retry.js'
import { contains } from '../lookup/tree.js'
import { announceFallback } from '../messages/fallback-event.js'
import { watchFocus } from '../messages/focus.js'
import { Message } from '../messages/message.js'
import { show } from '../messages/visibility.js'
import type { Plan } from '../plan/plan.js'
import { drawList, failuresOf, followMessages, visibleMessages } from './draw.js'

/** For each poller that keeps failing, its latest failure under the message that has told the user. */
const reports = new WeakMap<Element, WeakMap<Element, Failure>>()

export const forgetReport = (source: Element): void => void reports.delete(source)

/** The message that handles the error, or that the error is swapped into. */
export function messageFor({ action, values, errorTarget }: Plan): Element | undefined {
  if (action === 'fall back') return values.fallback
  if (errorTarget) return [values.fallback, ...visibleMessages.keys()].find((one) => one && contains(one, errorTarget))
}

/** A page may keep this function for long, so it holds neither the response nor a failure that is resolved. */
function retryFunctionFor(failureReference: WeakRef<Failure>, sourceReference: WeakRef<Element>): () => void {
  return () => {
    // A poller gets another turn, even if its next poll has overtaken this call.
    forgetReport(sourceReference.deref()!)
    ignoreClick()
    const failure = failureReference.deref()
    if (failure) void retryAll([failure], drawList)
  }
}

/** A poller's repeated failure carries on where the last one left off: in the message, dismissed, or in a toast. */
function repeatReport(element: Element, plan: Plan, failure: Failure, previous: Failure): void {
  const message = previous.message && visibleMessages.get(element)
  if (!message) return
  addFailure(failure)
  failure.message = element
  if (message.described !== previous && !plan.errorTarget) return
  if (!message.alreadyShows(plan)) {
    message.removeEarlierError(plan)
    message.showError(plan)
  }
  message.described = failure
}

function report(element: Element, plan: Plan, failure: Failure): void {
  const message = visibleMessages.get(element) ?? new Message(element, plan.exchange.core)
  const isDescribed = plan.errorTarget || failure.action || !failuresOf(element).some(({ action }) => action)
  addFailure(failure)
  // The earlier error goes before the event, so that a listener can write to the message.
  if (isDescribed) message.removeEarlierError(plan)
  const retry = retryFunctionFor(new WeakRef(failure), new WeakRef(failure.source))
  failure.isShownByPage = plan.action === 'fall back' && !announceFallback(element, plan, retry)
  if (failure.isShownByPage) return
  failure.message = element
  visibleMessages.set(element, message)
  if (isDescribed) {
    message.showError(plan)
    message.described = failure
    watchFocus(element, failure.button ?? failure.source)
  }
  show(element)
}

export function showMessage(element: Element, plan: Plan, failure: Failure): void {
  // The user may just have dismissed the message.
  followMessages()
  // An error that is swapped into the message must be seen, even if a later request has overtaken it.
  if (plan.errorTarget) failure.isResolved = false
  if (failure.isResolved) return
  const previous = failure.isRetry ? undefined : reports.get(failure.source)?.get(element)
  if (failure.origin.isPoll) reports.set(failure.source, new WeakMap([[element, failure]]))
  if (previous && failure.origin.isPoll) repeatReport(element, plan, failure, previous)
  else report(element, plan, failure)
  drawList()
}
