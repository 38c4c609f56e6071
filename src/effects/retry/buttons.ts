// `hx-response-retry`: which failed requests each button stands for.
import type { Config } from '../../htmx/options.js'
import { elementsIn, holds } from '../../lookup/tree.js'
import { forgetWhatHasLeft, isRepeatable, repeat } from './repeat.js'
import type { SentRequest } from '../sent-request.js'
import { keepChecking } from '../page-changes.js'

/** A template reaches the page as text, so its buttons carry the key to their request. */
export const TICKET = 'data-retry-ticket'

/** The failures on offer, by their message or by a template's ticket. */
const offers = new Map<Element | string, SentRequest[]>()
let spelling: Config = {}

export const isRetryButton = (element: EventTarget): element is Element =>
  element instanceof Element &&
  ['hx-', 'data-hx-', spelling.prefix].some((prefix) => element.hasAttribute(`${prefix}response-retry`))

const messagesOnOffer = (): Element[] => [...offers.keys()].filter((key) => typeof key !== 'string')

function requestsOf(button: Element): SentRequest[] {
  const key = button.getAttribute(TICKET) ?? messagesOnOffer().find((message) => holds(message, button))
  return offers.get(key!) ?? []
}

/** Drops what can no longer be repeated, and hides the buttons that have nothing left. */
function refreshButtons(): boolean {
  for (const [key, requests] of offers) {
    const repeatable = requests.filter(isRepeatable)
    repeatable.forEach(forgetWhatHasLeft)
    if (repeatable.length || typeof key !== 'string') offers.set(key, repeatable)
    else offers.delete(key)
  }
  const inMessages = messagesOnOffer().flatMap(elementsIn).filter(isRetryButton)
  for (const button of [...inMessages, ...document.querySelectorAll(`[${TICKET}]`)]) {
    button.toggleAttribute('hidden', !requestsOf(button).length)
  }
  return offers.size > 0
}

/** The person has moved on from a write or a navigation once they start another. */
const isExclusive = ({ method, isNavigation }: SentRequest): boolean => method !== 'GET' || isNavigation

export function offerIn(message: Element, request: SentRequest): void {
  const all = [...(offers.get(message) ?? []), request].sort((a, b) => b.sentAt - a.sentAt)
  const latestExclusive = all.find(isExclusive)
  offers.set(message, all.filter((one) => one === latestExclusive || !isExclusive(one)).reverse())
  keepChecking(refreshButtons)
}

export function withdrawFrom(message: Element): void {
  offers.delete(message)
}

/** Without a request, as for a success, the buttons have nothing to repeat. */
export function offerInTemplate(copy: Element, request: SentRequest | undefined): void {
  const buttons = elementsIn(copy).filter(isRetryButton)
  if (!buttons.length) return
  // Not a count, since Back may bring a button from before the page was loaded.
  const ticket = `${Math.random()}`
  for (const button of buttons) {
    button.setAttribute(TICKET, ticket)
    button.toggleAttribute('hidden', !request || !isRepeatable(request))
  }
  if (request) offers.set(ticket, [request])
  keepChecking(refreshButtons)
}

const stopPropagation = (event: Event): void => event.stopPropagation()

function onClick(event: MouseEvent): void {
  const button = event.composedPath().find(isRetryButton)
  if (!button) return
  // It submits no form, and sets off no source that it stands in.
  event.preventDefault()
  button.addEventListener('click', stopPropagation, { once: true })
  // The first click of a double click may have failed again already.
  if (event.detail > 1) return
  for (const request of requestsOf(button)) void repeat(request, { starter: 'person', actedAt: event.timeStamp })
}

export function listenForRetry(config: Config): void {
  spelling = config
  window.addEventListener('click', onClick, true)
  document.addEventListener('htmx:historyRestore', refreshButtons)
}
