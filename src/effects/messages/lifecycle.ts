// When a fallback message comes and goes.
import { isError, type Outcome } from '../../lookup/outcome.js'
import { holds } from '../../lookup/tree.js'
import type { Plan } from '../../plan/plan.js'
import { announceFallback } from './fallback-event.js'
import { RaisedMessage } from './message.js'
import { bringHome } from './modals.js'
import type { SentRequest } from '../sent-request.js'
import { offerIn } from '../retry/buttons.js'
import { keepChecking, runChecks } from '../page-changes.js'

const raised = new Map<Element, RaisedMessage>()
/** For a poller that keeps failing, the message that it has had its one turn with. */
const shownByPoller = new WeakMap<Element, WeakRef<Element>>()

export const isRaised = (message: Element): boolean => raised.has(message)

/** The message that takes the error, or that the error is swapped into. */
export function messageFor({ action, values, errorTarget }: Plan): Element | undefined {
  if (action === 'fall back') return values.fallback
  if (errorTarget) return [values.fallback, ...raised.keys()].find((message) => message && holds(message, errorTarget))
}

function hasHadItsTurn(message: Element, { source, starter }: SentRequest): boolean {
  if (starter !== 'poller') return false
  const hasHad = shownByPoller.get(source)?.deref() === message
  shownByPoller.set(source, new WeakRef(message))
  return hasHad
}

export function showMessage(message: Element, plan: Plan, request: SentRequest): void {
  runChecks()
  const earlier = raised.get(message)
  const isRepeat = hasHadItsTurn(message, request)
  // Only the person takes over a message, so that a poller's next success cannot hide a failed save.
  const takesOver = !isRepeat && (!earlier || earlier.wasRaisedBy(request) || request.starter === 'person')
  if (takesOver) earlier?.makeRoomFor(plan)
  if (!isRepeat && plan.action === 'fall back' && !announceFallback(message, plan, request)) return

  request.message = message
  if (takesOver) raise(message, plan).showError(plan, request)
  if (isRaised(message)) offerIn(message, request)
}

function raise(message: Element, { exchange }: Plan): RaisedMessage {
  if (!isRaised(message)) raised.set(message, new RaisedMessage(message, exchange.core))
  keepChecking(followPage)
  window.addEventListener('popstate', hideOnBack)
  // The browser may keep the whole page for the Back button.
  window.addEventListener('pagehide', hideAll)
  return raised.get(message)!
}

function hideWhere(isOver: (one: RaisedMessage, message: Element) => boolean): void {
  for (const [message, one] of raised) {
    if (!isOver(one, message)) continue
    raised.delete(message)
    one.lower()
  }
}

function followPage(): boolean {
  hideWhere((one) => !one.keepOnShow())
  return raised.size > 0
}

/** Hides what the outcome of this request has made old news. */
export function hideOutdated(request: SentRequest, outcome: Outcome): void {
  if (!isError(outcome)) shownByPoller.delete(request.source)
  hideWhere((one, message) => message !== request.message && one.isOutdatedBy(request))
}

const hideAll = (): void => hideWhere(() => true)

/** A link to a fragment fires this event too, but has no state of htmx's. */
function hideOnBack({ state }: PopStateEvent): void {
  if (state?.htmx) hideAll()
}

/** For the moment in which htmx copies the page's markup for the Back button. */
export function hideFromSnapshot(): void {
  runChecks()
  for (const one of raised.values()) one.feignLowered()
  queueMicrotask(runChecks)
}

/** A selector such as `next p` misses a message that has moved into a modal. Returns whether any had. */
export const bringAllHome = (): boolean => [...raised.keys()].filter(bringHome).length > 0
