// When a fallback message comes and goes.
import type { Outcome } from '../../lookup/outcome.js'
import { contains, selfAndAncestors } from '../../lookup/tree.js'
import type { Plan } from '../../plan/plan.js'
import { follow, keepChecking, runChecks } from '../page-changes.js'
import type { SentRequest } from '../requests/sent-request.js'
import { isOnOffer, retryButtonsIn, updateButton } from '../retry/buttons.js'
import { requestsByTicketOf, TICKET } from '../retry/templates.js'
import { describeEnded, describeFailure } from './ended-request.js'
import { announceFallback } from './fallback-event.js'
import { giveFocusBack, watchFocus } from './focus.js'
import { Message } from './message.js'
import { moveBack } from './modals.js'
import { isAlreadyReported, noteReport } from './pollers.js'
import { hasSameValues } from './response-text.js'
import { hasRetryFunctions, withdrawObsolete } from './retry-functions.js'
import { afterFailure, afterOutcome, failureToDescribe, supersedes, type Failure } from './unresolved-failures.js'
import { show } from './visibility.js'

const messages = new WeakMap<Element, Message>()
/** The messages that have unresolved failures. This is a separate set, because a WeakMap cannot be listed. */
const visibleMessages = new Set<Message>()

export const visibleMessageElements = (): Element[] => [...visibleMessages].map(({ element }) => element)

/** The message that handles the error, or that the error is swapped into. */
export function messageFor({ action, values, errorTarget }: Plan): Element | undefined {
  if (action === 'fall back') return values.fallback
  if (errorTarget)
    return [values.fallback, ...visibleMessageElements()].find((one) => one && contains(one, errorTarget))
}

export const isInMessage = (element: Element): boolean =>
  visibleMessageElements().some((message) => contains(message, element))

export function showMessage(element: Element, plan: Plan, request: SentRequest): void {
  const { job, sentAt, source } = request
  // Requests overlapped, as for two radios of one group, and the later one has already ended.
  if (!plan.errorTarget && job.hasEndedAfter(sentAt)) return
  // The user may just have dismissed the message.
  runChecks()
  const message = messages.get(element) ?? new Message(element, plan.exchange.core)
  const failure = describeFailure(request, plan.outcome)
  messages.set(element, message)
  if (isAlreadyReported(request, element)) return updateForPoller(message, failure, plan)
  noteReport(job, element)

  const isDescribed = plan.errorTarget || failureToDescribe(afterFailure(message.failures, failure)) === failure
  if (isDescribed) message.removeEarlierError(plan)
  if (plan.action === 'fall back' && !announceFallback(element, plan, failure)) return
  if (isDescribed) {
    message.showError(failure, plan)
    watchFocus(element, request.submitter?.() ?? source)
  }
  message.setFailures(afterFailure(message.failures, failure))
  visibleMessages.add(message)
  show(element)
  keepChecking(updateMessages)
  window.addEventListener('popstate', resolveAllOnBack)
  // The browser may keep the whole page for the Back button.
  window.addEventListener('pagehide', resolveAll)
}

/** A poller's repeated failure takes the place of the one that it supersedes, and never reveals the message anew. */
function updateForPoller(message: Message, failure: Failure, plan: Plan): void {
  const earlier = message.failures.find((other) => supersedes(failure, other))
  const updated = earlier ? takeOver(earlier, failure) : failure
  if (earlier) message.failures = message.failures.map((other) => (other === earlier ? updated : other))
  // A screen reader would read unchanged text out again.
  if (!plan.errorTarget && (!updated.shownValues || hasSameValues(updated.shownValues, plan))) return
  message.removeEarlierError(plan)
  message.showError(updated, plan)
}

/** With `hx-trigger="load, every 5s"`, a panel whose first request failed has still not loaded. */
const takeOver = ({ appearedAt, shownValues, origin }: Failure, failure: Failure): Failure => ({
  ...failure,
  appearedAt,
  shownValues,
  origin: { ...failure.origin, isLazyLoad: origin.isLazyLoad },
})

/**
 * The requests that a retry button stands for. One message may be inside another that is a modal, so the nearest
 * counts.
 */
export function requestsOf(button: Element): SentRequest[] {
  if (button.hasAttribute(TICKET)) return requestsByTicketOf(button)
  const holder = selfAndAncestors(button).find((element) => messages.has(element))
  const failures = holder ? messages.get(holder)!.failures : []
  return failures.map(({ request }) => request()).filter((request) => !!request)
}

function updateMessages(): boolean {
  for (const message of visibleMessages) {
    const { element } = message
    if (message.failures.length) message.keepVisible()
    if (!message.failures.length) visibleMessages.delete(message)
    follow(element)
    for (const button of retryButtonsIn(element)) {
      const hadFocus = visibleMessages.has(message) && button === document.activeElement
      updateButton(button, requestsOf(button))
      if (hadFocus && button.hasAttribute('hidden')) giveFocusBack(element)
    }
  }
  return visibleMessages.size > 0
}

export function resolveFailures(request: SentRequest, outcome: Outcome): void {
  if (!visibleMessages.size && !hasRetryFunctions()) return
  const ended = describeEnded(request, outcome)
  withdrawObsolete(ended)
  for (const message of visibleMessages) {
    const hasRetryButton = (failure: Failure): boolean => {
      const failed = failure.request()
      return !!failed && isOnOffer(failed) && retryButtonsIn(message.element).length > 0
    }
    message.setFailures(afterOutcome(message.failures, ended, hasRetryButton))
  }
}

function resolveAll(): void {
  for (const message of visibleMessages) message.setFailures([])
  runChecks()
}

/** A link to a `#fragment` also fires `popstate`, but without htmx's state. */
function resolveAllOnBack({ state }: PopStateEvent): void {
  if (state?.htmx) resolveAll()
}

/** Hides the messages while htmx copies the page's markup for the Back button. */
export function hideFromSnapshot(): void {
  runChecks()
  for (const message of visibleMessages) message.hideFromSnapshot()
  queueMicrotask(runChecks)
}

/** A selector such as `next p` misses a message that has moved into a modal. Returns whether any message had moved. */
export const moveAllBack = (): boolean => visibleMessageElements().filter(moveBack).length > 0
