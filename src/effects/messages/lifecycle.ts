// When a fallback message comes and goes.
import { holds } from '../../lookup/tree.js'
import type { Plan } from '../../plan/plan.js'
import { follow, keepChecking, runChecks } from '../page-changes.js'
import { retryButtonsIn, updateButton } from '../retry/buttons.js'
import { staysOnOffer } from '../retry/repeat.js'
import { requestsByTicketOf, TICKET } from '../retry/templates.js'
import type { SentRequest } from '../requests/sent-request.js'
import { describeEnded } from './ended-request.js'
import { announceFallback } from './fallback-event.js'
import { watchFocus } from './focus.js'
import { Message } from './message.js'
import { bringHome } from './modals.js'
import { afterFailure, afterOutcome, foremostOf, toRepeat, type OpenFailure } from './open-failures.js'
import { hasSameValues } from './response-text.js'
import { show } from './visibility.js'

const messages = new WeakMap<Element, Message>()
/** Those that have open failures. A weak map cannot be listed. */
const onShow = new Set<Message>()

export const elementsOnShow = (): Element[] => [...onShow].map(({ element }) => element)

/** The message that takes the error, or that the error is swapped into. */
export function messageFor({ action, values, errorTarget }: Plan): Element | undefined {
  if (action === 'fall back') return values.fallback
  if (errorTarget) return [values.fallback, ...elementsOnShow()].find((one) => one && holds(one, errorTarget))
}

export function showMessage(element: Element, plan: Plan, request: SentRequest): void {
  // The visitor may just have dismissed it.
  runChecks()
  const { job, origin } = request
  const message = messages.get(element) ?? new Message(element, plan.exchange.core)
  const failure = { ...describeEnded(request, plan), request, appearedAt: performance.now() }
  const isOldNews = origin.cause === 'poller' && job.reportedTo?.deref() === element
  messages.set(element, message)
  job.reportedTo = new WeakRef(element)
  if (isOldNews) return renew(message, failure, plan)

  const isToBeShown = plan.errorTarget || foremostOf(afterFailure(message.failures, failure)) === failure
  if (isToBeShown) message.makeRoomFor(plan)
  if (plan.action === 'fall back' && !announceFallback(element, plan, request)) return
  if (isToBeShown) {
    message.showError(failure, plan)
    watchFocus(element, request.submitter ?? request.source)
  }
  message.setFailures(afterFailure(message.failures, failure))
  onShow.add(message)
  show(element)
  keepChecking(followPage)
  window.addEventListener('popstate', closeAllOnBack)
  // The browser may keep the whole page for the Back button.
  window.addEventListener('pagehide', closeAll)
}

/** A poller that keeps failing opens nothing. The words are left alone if they are the same, or they would be read out again. */
function renew(message: Message, failure: OpenFailure, plan: Plan): void {
  const earlier = message.failures.find(({ job }) => job === failure.job) ?? failure
  Object.assign(earlier, failure, { appearedAt: earlier.appearedAt })
  if (!plan.errorTarget && (!earlier.shownValues || hasSameValues(earlier.shownValues, plan))) return
  message.makeRoomFor(plan)
  message.showError(earlier, plan)
}

/** What a retry button repeats. One message may stand inside another that is a modal, so the nearest counts. */
export function requestsOf(button: Element): SentRequest[] {
  if (button.hasAttribute(TICKET)) return requestsByTicketOf(button)
  let holder: Element | null = button
  while (holder && !messages.has(holder)) holder = holder.parentElement
  return holder ? toRepeat(messages.get(holder)!.failures) : []
}

function followPage(): boolean {
  for (const message of onShow) {
    if (message.failures.length) message.keepOnShow()
    if (!message.failures.length) onShow.delete(message)
    for (const failure of message.failures) {
      if (failure.request && !staysOnOffer(failure.request)) failure.request = undefined
    }
    follow(message.element)
    for (const button of retryButtonsIn(message.element)) updateButton(button, requestsOf(button))
  }
  return onShow.size > 0
}

/** Closes what the outcome of this request has made old news. Only one that has failed comes with its plan. */
export function closeFailures(request: SentRequest, plan?: Plan): void {
  for (const message of onShow) message.setFailures(afterOutcome(message.failures, describeEnded(request, plan)))
}

function closeAll(): void {
  for (const message of onShow) message.setFailures([])
  runChecks()
}

/** A link to a fragment fires this event too, but has no state of htmx's. */
function closeAllOnBack({ state }: PopStateEvent): void {
  if (state?.htmx) closeAll()
}

/** For the moment in which htmx copies the page's markup for the Back button. */
export function hideFromSnapshot(): void {
  runChecks()
  for (const message of onShow) message.hideFromSnapshot()
  queueMicrotask(runChecks)
}

/** A selector such as `next p` misses a message that has moved into a modal. Returns whether any had. */
export const bringAllHome = (): boolean => elementsOnShow().filter(bringHome).length > 0
