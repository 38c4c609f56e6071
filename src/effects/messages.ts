// When a fallback message comes and goes. Every reference is weak, so that what leaves the page is not kept alive.
import { holds } from '../lookup/holds.js'
import { isError, type Outcome } from '../lookup/outcome.js'
import type { Exchange } from '../plan/exchange.js'
import type { Plan } from '../plan/plan.js'
import { announceFallback } from './events.js'
import { now, type SentRequest } from './request.js'
import { fillIn, restoreOwnContent } from './response-text.js'
import { feignHidden, setShown, visibilityOf } from './visibility.js'

/** The messages that we have shown and not yet hidden. The person may have dismissed some. */
let raised: WeakRef<Element>[] = []
const causes = new WeakMap<Element, { source: WeakRef<Element>; shownAt: number }>()
/** For a poller that keeps failing, the message that it has had its one turn with. */
const shownByPoller = new WeakMap<Element, WeakRef<Element>>()

const raisedMessages = (): Element[] => raised.map((message) => message.deref()).filter((message) => !!message)

export const isRaised = (message: Element): boolean => causes.has(message)

const wasRaisedBy = (message: Element, source: Element): boolean => causes.get(message)?.source.deref() === source

/** The message that takes the error, or that the error is swapped into. */
export function messageFor({ verdict, values, landing }: Plan): Element | undefined {
  if (verdict === 'fall back') return values.fallback
  if (!landing) return
  if (values.fallback && holds(values.fallback, landing)) return values.fallback
  return raisedMessages().find((message) => holds(message, landing))
}

export function showMessage(message: Element, plan: Plan, exchange: Exchange, request: SentRequest): void {
  const { source, starter } = request
  if (starter === 'poller') {
    request.message = message
    if (shownByPoller.get(source)?.deref() === message) return
    shownByPoller.set(source, new WeakRef(message))
  }
  if (plan.verdict === 'fall back' && !announceFallback(message, plan, exchange)) return
  request.message = message

  // Only the person takes over a message, so that a poller's next success cannot hide a failed save.
  const isAnothers = isRaised(message) && !wasRaisedBy(message, source) && visibilityOf(message).isShown()
  if (isAnothers && starter !== 'person') return

  fillIn(message, plan.outcome, exchange)
  setShown(message, true)
  if (!isRaised(message)) raised.push(new WeakRef(message))
  causes.set(message, { source: new WeakRef(source), shownAt: now() })
  window.addEventListener('popstate', hideOnBack)
  // The browser may keep the whole page for the Back button.
  window.addEventListener('pagehide', hideAll)
}

/** Hides what the outcome of this request has made old news. */
export function hideOutdated({ source, starter, sentAt, message: kept }: SentRequest, outcome: Outcome): void {
  if (!isError(outcome)) shownByPoller.delete(source)
  hideWhere(
    (message) =>
      message !== kept &&
      sentAt > causes.get(message)!.shownAt &&
      (starter === 'person' || wasRaisedBy(message, source)),
  )
}

function hideWhere(isOutdated: (message: Element) => boolean): void {
  if (!raised.length) return
  for (const message of raisedMessages().filter(isOutdated)) {
    causes.delete(message)
    setShown(message, false)
    restoreOwnContent(message)
  }
  raised = raised.filter((message) => causes.has(message.deref()!))
}

const hideAll = (): void => hideWhere(() => true)

/** A link to a fragment fires this event too, but has no state of htmx's. */
function hideOnBack({ state }: PopStateEvent): void {
  if (state?.htmx) hideAll()
}

/** For the moment in which htmx copies the page's markup for the Back button. */
export function hideFromSnapshot(): void {
  for (const message of raisedMessages()) {
    queueMicrotask(feignHidden(message))
    queueMicrotask(restoreOwnContent(message))
  }
}
