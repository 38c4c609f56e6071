// The retry buttons of a template, each of which stands for one request.
import { queryAll } from '../../lookup/tree.js'
import { moveFocusTo, placeOf, placesUpFrom } from '../focus.js'
import { follow, keepChecking } from '../page-changes.js'
import { hasEnded } from '../requests/ending.js'
import type { SentRequest } from '../requests/sent-request.js'
import { sentWith } from '../requests/sent-with.js'
import { whileInPage, type WhileInPage } from '../requests/weak-elements.js'
import { retryButtonsIn, updateButton, type Retriable } from './buttons.js'
import { isWithdrawn } from './withdrawn.js'

/**
 * A template reaches the page as a string of HTML. So each of its buttons gets this attribute, whose value identifies
 * the request.
 */
export const TICKET = 'data-retry-ticket'

const requestsByTicket = new Map<string | null, WhileInPage<SentRequest>>()

export function requestsByTicketOf(button: Element): Retriable {
  const request = requestsByTicket.get(button.getAttribute(TICKET))?.()
  return { own: request ? [request] : [], others: [] }
}

const update = (button: Element): void => updateButton(button, requestsByTicketOf(button))

/** Each ticket has a check of its own, so that a change to one row costs nothing for the others. */
function checkFor(ticket: string, target: WhileInPage<Element>): () => boolean {
  const selector = `[${TICKET}="${ticket}"]`
  /** Not set until the swap has put them in the page. */
  let buttons: Element[] | undefined

  function findButtons(isSwapped: boolean): Element[] | undefined {
    const inTarget = queryAll(target() ?? document, selector)
    // A style such as `outerHTML` puts them beside the target. Only then is the whole page searched.
    const found = inTarget.length || !isSwapped ? inTarget : queryAll(document, selector)
    return found.length ? found : undefined
  }

  return () => {
    const request = requestsByTicket.get(ticket)!()
    if (!request || isWithdrawn(request)) requestsByTicket.delete(ticket)
    else follow(request.source)
    buttons = buttons?.filter((button) => button.isConnected) ?? findButtons(!request || hasEnded(request))
    buttons?.forEach(update)
    return requestsByTicket.has(ticket)
  }
}

/** Call this after Back, which restores copies of buttons whose requests are gone. */
export const updateTemplateButtons = (): void => queryAll(document, `[${TICKET}]`).forEach(update)

/** Without a request, as for a success, the buttons are hidden. */
export function offerInTemplate(copy: Element, target: Element, request: SentRequest | undefined): void {
  const buttons = retryButtonsIn(copy)
  if (!buttons.length) return
  // A counter would not do, because Back may restore a button from an earlier load of the page.
  const ticket = `${Math.random()}`
  if (request) {
    requestsByTicket.set(ticket, whileInPage(request.source, request))
    keepChecking(checkFor(ticket, whileInPage(target, target)))
  }
  for (const button of buttons) {
    button.setAttribute(TICKET, ticket)
    update(button)
  }
}

/**
 * If the button has the focus, returns a function to call once its retry has a result. That moves the focus to the
 * button that has taken its place, or else to the element that made the request.
 */
export function focusKeeperFor(button: Element): (() => void) | undefined {
  const [request] = requestsByTicketOf(button).own
  if (!request || button !== document.activeElement) return
  const places = placesUpFrom(sentWith(request) ?? button)
  const isSuccessor = (other: Element): boolean =>
    !other.hasAttribute('hidden') && requestsByTicketOf(other).own[0]?.job === request.job

  function handOver(): void {
    const hasMovedOn = ![button, document.body].includes(document.activeElement!)
    const successors = queryAll(document, `[${TICKET}]`).filter(isSuccessor)
    if (!hasMovedOn) moveFocusTo([...successors.map(placeOf), ...places])
  }
  // The buttons are updated just after the result is known.
  return () => void setTimeout(handOver)
}
