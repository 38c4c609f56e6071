// `hx-response-retry`: the state of a button, and what pressing it does.
import type { Config } from '../../htmx/options.js'
import { innermostTargetOf } from '../../lookup/event-target.js'
import { closest, elementsIn, isElement, matches } from '../../lookup/tree.js'
import { follow } from '../page-changes.js'
import type { SentRequest } from '../requests/sent-request.js'
import { ignoreCurrentAction } from '../requests/user-input.js'
import { canRetry } from './offer.js'
import { repeatAll } from './repeat-all.js'
import { isBeingRetried } from './repeat.js'

let htmxConfig: Config = {}

const BUTTON = '[hx-response-retry], [data-hx-response-retry]'

/** htmx 4 can have another prefix in place of `data-hx-`. */
function buttonSelector(): string {
  const { prefix } = htmxConfig
  return prefix ? `${BUTTON}, [${CSS.escape(prefix)}response-retry]` : BUTTON
}

export const isRetryButton = (element: Element): boolean => matches(element, buttonSelector())

export const retryButtonsIn = (root: Element): Element[] => elementsIn(root).filter(isRetryButton)

const retryButtonAround = (node: unknown): Element | null => (isElement(node) ? closest(node, buttonSelector()) : null)

/** A retry's own handlers may empty its form, and the button must stay until that retry has ended. */
export const isOnOffer = (request: SentRequest): boolean => isBeingRetried(request) || canRetry(request)

/** This uses `aria-disabled`, because `disabled` would drop the focus. */
function markBusy(button: Element): void {
  if (button.hasAttribute('aria-disabled')) return
  button.setAttribute('aria-disabled', 'true')
  // Reading a style applies it now. Otherwise a retry that fails before the next frame would start no CSS transition.
  getComputedStyle(button).getPropertyValue('opacity')
}

export function updateButton(button: Element, requests: SentRequest[]): void {
  follow(button)
  button.toggleAttribute('hidden', !requests.some(isOnOffer))
  if (requests.some(isBeingRetried)) markBusy(button)
  else button.removeAttribute('aria-disabled')
}

const stopPropagation = (event: Event): void => event.stopPropagation()

export function listenForRetry(config: Config, requestsOf: (button: Element) => SentRequest[]): void {
  function onClick(event: MouseEvent): void {
    // A custom element may have a retry button in its shadow root, or may be one itself.
    const targets = new Set([innermostTargetOf(event), event.target])
    const button = [...targets].map(retryButtonAround).find((found) => found !== null)
    if (!button) return
    ignoreCurrentAction()
    // The click must not submit a form around the button, or trigger an htmx element around it.
    event.preventDefault()
    button.addEventListener('click', stopPropagation, { once: true })
    // By the second click of a double click, the retry may already have failed again.
    const isRepeatedClick = event.detail > 1
    if (!isRepeatedClick && !requestsOf(button).some(isBeingRetried)) repeatAll(() => requestsOf(button))
  }

  htmxConfig = config
  window.addEventListener('click', onClick, true)
}
