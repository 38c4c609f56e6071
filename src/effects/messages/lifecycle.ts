// When a fallback message comes and goes.
import type { Outcome } from '../../lookup/outcome.js'
import { contains, selfAndAncestors } from '../../lookup/tree.js'
import type { Plan } from '../../plan/plan.js'
import { follow, keepChecking, runChecks } from '../page-changes.js'
import type { SentRequest } from '../requests/sent-request.js'
import { sentWith } from '../requests/sent-with.js'
import { isOnOffer, retryButtonsIn, updateButton, type Retriable } from '../retry/buttons.js'
import { requestsByTicketOf, TICKET } from '../retry/templates.js'
import { describeEnded, describeFailure } from './ended-request.js'
import { announceFallback } from './fallback-event.js'
import { giveFocusBack, watchFocus } from './focus.js'
import { clearAllMarks, clearMarksAfter, hasMarks, hideMarksFromSnapshot, markFailed } from './marks.js'
import { Message } from './message.js'
import { moveBack } from './modals.js'
import { isAlreadyReported, noteReport } from './pollers.js'
import { hasSameValues } from './response-text.js'
import { hasRetryFunctions, withdrawObsolete } from './retry-functions.js'
import {
  afterFailure,
  afterOutcome,
  failureToDescribe,
  isEdit,
  supersedes,
  type Failure,
} from './unresolved-failures.js'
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

/** `describe` lists the failure and shows its details. `list` leaves the details of another failure in place. */
type Step = 'ignore' | 'update poller' | 'describe' | 'list'

function stepFor(message: Message, failure: Failure, { errorTarget }: Plan, request: SentRequest): Step {
  // Requests overlapped, as for two radios of one group, and the later one has already ended.
  if (!errorTarget && request.job.hasEndedAfter(request.sentAt)) return 'ignore'
  if (isAlreadyReported(request, message.element)) return 'update poller'
  return errorTarget || failureToDescribe(afterFailure(message.failures, failure)) === failure ? 'describe' : 'list'
}

export function showMessage(element: Element, plan: Plan, request: SentRequest): void {
  // The user may just have dismissed the message.
  runChecks()
  if (!messages.has(element)) messages.set(element, new Message(element, plan.exchange.core))
  const message = messages.get(element)!
  const failure = describeFailure(request, plan.outcome)
  const step = stepFor(message, failure, plan, request)
  if (step === 'ignore') return
  if (step === 'update poller') return updateForPoller(message, failure, plan)

  noteReport(request.job, element)
  // The earlier error goes before the event, so that a listener can write to the message.
  if (step === 'describe') message.removeEarlierError(plan)
  const isCancelled = plan.action === 'fall back' && !announceFallback(element, plan, failure)
  if (isCancelled) return
  if (step === 'describe') describe(message, failure, plan, request)
  list(message, failure, request)
}

function describe(message: Message, failure: Failure, plan: Plan, request: SentRequest): void {
  message.showError(failure, plan)
  watchFocus(message.element, sentWith(request) ?? request.source)
}

function list(message: Message, failure: Failure, request: SentRequest): void {
  message.setFailures(afterFailure(message.failures, failure))
  if (message.failures.includes(failure)) markFailed(request, failure, message.shownAt)
  visibleMessages.add(message)
  show(message.element)
  keepChecking(updateMessages, { isUrgent: true })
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

const retriable = (failures: Failure[]): SentRequest[] =>
  failures.flatMap(({ request, isPassedOver }) => (!isPassedOver && request()) || [])

/**
 * The requests that a message's retry button stands for. One message may be inside another that is a modal, so the
 * nearest counts.
 */
export function requestsOf(button: Element): Retriable {
  const message = selfAndAncestors(button)
    .map((element) => messages.get(element))
    .find(Boolean)
  if (!message?.failures.length) return { own: [], others: [] }
  const ofOthers = [...visibleMessages].flatMap((other) => (other === message ? [] : other.failures))
  return { own: retriable(message.failures), others: retriable(ofOthers.filter(isEdit)) }
}

function updateMessages(): boolean {
  for (const message of visibleMessages) {
    const { element } = message
    if (message.failures.length) message.keepVisible()
    if (!message.failures.length) visibleMessages.delete(message)
    follow(element)
    for (const button of retryButtonsIn(element)) {
      const hadFocus = visibleMessages.has(message) && button === document.activeElement
      updateButton(button, button.hasAttribute(TICKET) ? requestsByTicketOf(button) : requestsOf(button))
      if (hadFocus && button.hasAttribute('hidden')) giveFocusBack(element)
    }
  }
  return visibleMessages.size > 0
}

export function resolveFailures(request: SentRequest, outcome: Outcome): void {
  if (!visibleMessages.size && !hasRetryFunctions() && !hasMarks()) return
  const ended = describeEnded(request, outcome)
  withdrawObsolete(ended)
  clearMarksAfter(ended)
  for (const message of visibleMessages) {
    const hasRetryButton = (failure: Failure): boolean => {
      const failed = failure.request()
      return !!failed && isOnOffer(failed) && retryButtonsIn(message.element).length > 0
    }
    message.setFailures(afterOutcome(message.failures, ended, hasRetryButton))
  }
}

export function resolveAll(): void {
  clearAllMarks()
  for (const message of visibleMessages) message.setFailures([])
  runChecks()
}

/** A link to a `#fragment` also fires `popstate`, but without htmx's state. */
export function resolveAllOnBack({ state }: PopStateEvent): void {
  if (state?.htmx) resolveAll()
}

/** Hides the messages and the marks while htmx copies the page's markup for the Back button. */
export function hideFromSnapshot(): void {
  runChecks()
  for (const message of visibleMessages) message.hideFromSnapshot()
  hideMarksFromSnapshot()
  queueMicrotask(runChecks)
}

/** A selector such as `next p` misses a message that has moved into a modal. Returns whether any message had moved. */
export const moveAllBack = (): boolean => visibleMessageElements().filter(moveBack).length > 0
