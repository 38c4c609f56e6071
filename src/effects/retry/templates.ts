// The retry buttons of a template, each of which stands for one request.
import { followAll, keepChecking } from '../page-changes.js'
import type { SentRequest } from '../requests/sent-request.js'
import { retryButtonsIn, updateButton } from './buttons.js'
import { staysOnOffer } from './repeat.js'

/** A template reaches the page as text, so its buttons carry the key to their request. */
export const TICKET = 'data-retry-ticket'

const requestsByTicket = new Map<string | null, SentRequest>()

export function requestsByTicketOf(button: Element): SentRequest[] {
  const request = requestsByTicket.get(button.getAttribute(TICKET))
  return request ? [request] : []
}

function checkTickets(): boolean {
  for (const [ticket, request] of requestsByTicket) if (!staysOnOffer(request)) requestsByTicket.delete(ticket)
  for (const button of followAll(`[${TICKET}]`)) updateButton(button, requestsByTicketOf(button))
  return requestsByTicket.size > 0
}

/** Also for after Back, which brings copies of buttons whose requests are gone. */
export const updateTemplateButtons = (): void => keepChecking(checkTickets)

/** Without a request, as for a success, the buttons have nothing to repeat. */
export function offerInTemplate(copy: Element, request: SentRequest | undefined): void {
  const buttons = retryButtonsIn(copy)
  if (!buttons.length) return
  // Not a count, since Back may bring a button from before the page was loaded.
  const ticket = `${Math.random()}`
  if (request) requestsByTicket.set(ticket, request)
  updateTemplateButtons()
  for (const button of buttons) {
    button.setAttribute(TICKET, ticket)
    updateButton(button, requestsByTicketOf(button))
  }
}
