// `hx-response-retry`: which elements are buttons, and their state.
import type { Config } from '../../htmx/options.js'
import { closest, elementsIn, isElement, matches } from '../../lookup/tree.js'
import { follow } from '../page-changes.js'
import type { SentRequest } from '../requests/sent-request.js'
import { canRetry } from './offer.js'
import { isBeingRetried } from './repeat.js'

let htmxConfig: Config = {}

export const readPrefixFrom = (config: Config): void => void (htmxConfig = config)

const BUTTON = '[hx-response-retry], [data-hx-response-retry]'

/** htmx 4 can have another prefix in place of `data-hx-`. */
function buttonSelector(): string {
  const { prefix } = htmxConfig
  return prefix ? `${BUTTON}, [${CSS.escape(prefix)}response-retry]` : BUTTON
}

export const isRetryButton = (element: Element): boolean => matches(element, buttonSelector())

export const retryButtonsIn = (root: Element): Element[] => elementsIn(root).filter(isRetryButton)

export const retryButtonAround = (node: unknown): Element | null =>
  isElement(node) ? closest(node, buttonSelector()) : null

/** A retry's own handlers may empty its form, and the button must stay until that retry has ended. */
export const isOnOffer = (request: SentRequest): boolean => isBeingRetried(request) || canRetry(request)

/** This uses `aria-disabled`, because `disabled` would drop the focus. */
function markBusy(button: Element): void {
  if (button.hasAttribute('aria-disabled')) return
  button.setAttribute('aria-disabled', 'true')
  // Reading a style applies it now. Otherwise a retry that fails before the next frame would start no CSS transition.
  getComputedStyle(button).getPropertyValue('opacity')
}

/** What a button stands for. */
export interface Retriable {
  own: SentRequest[]
  /** The unsaved edits of other messages. They take their turn too, but do not keep the button visible. */
  others: SentRequest[]
}

export const allOf = ({ own, others }: Retriable): SentRequest[] => [...own, ...others]

export function updateButton(button: Element, requests: Retriable): void {
  follow(button)
  button.toggleAttribute('hidden', !requests.own.some(isOnOffer))
  if (allOf(requests).some(isBeingRetried)) markBusy(button)
  else button.removeAttribute('aria-disabled')
}
