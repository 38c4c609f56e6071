// The retry buttons of a template, each of which stands for one request.
import { follow, followAll, keepChecking } from '../page-changes.js'
import type { SentRequest } from '../requests/sent-request.js'
import { whileInPage, type WhileInPage } from '../requests/weak-elements.js'
import { retryButtonsIn, updateButton } from './buttons.js'
import { isWithdrawn } from './offer.js'

/**
 * A template reaches the page as a string of HTML. So each of its buttons gets this attribute, whose value identifies
 * the request.
 */
export const TICKET = 'data-retry-ticket'

const requestsByTicket = new Map<string | null, WhileInPage<SentRequest>>()

export function requestsByTicketOf(button: Element): SentRequest[] {
  const request = requestsByTicket.get(button.getAttribute(TICKET))?.()
  return request ? [request] : []
}

function checkTickets(): boolean {
  for (const [ticket, requestInPage] of requestsByTicket) {
    const request = requestInPage()
    if (!request || isWithdrawn(request)) requestsByTicket.delete(ticket)
    else follow(request.source)
  }
  for (const button of followAll(`[${TICKET}]`)) updateButton(button, requestsByTicketOf(button))
  return requestsByTicket.size > 0
}

/** Call this after Back too, which restores copies of buttons whose requests are gone. */
export const updateTemplateButtons = (): void => keepChecking(checkTickets)

/** Without a request, as for a success, the buttons are hidden. */
export function offerInTemplate(copy: Element, request: SentRequest | undefined): void {
  const buttons = retryButtonsIn(copy)
  if (!buttons.length) return
  // A counter would not do, because Back may restore a button from an earlier load of the page.
  const ticket = `${Math.random()}`
  if (request) requestsByTicket.set(ticket, whileInPage(request.source, request))
  updateTemplateButtons()
  for (const button of buttons) {
    button.setAttribute(TICKET, ticket)
    updateButton(button, requestsByTicketOf(button))
  }
}
