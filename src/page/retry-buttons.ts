// `hx-response-retry`: which elements are buttons, and what they show.
import { addFailure, type Failure } from '../failures/list.js'
import { canRetry } from '../failures/offer.js'
import type { Config } from '../htmx/options.js'
import { elementsIn, matches } from '../lookup/tree.js'

/** A template reaches the page as a string of HTML. So this attribute ties each of its buttons to a failure. */
export const TICKET = 'data-retry-ticket'

const BUTTON = '[hx-response-retry], [data-hx-response-retry]'

let htmxConfig: Config = {}

export const readPrefixFrom = (config: Config): void => void (htmxConfig = config)

/** htmx 4 can have another prefix in place of `data-hx-`. */
export function retryButtonSelector(): string {
  const { prefix } = htmxConfig
  return prefix ? `${BUTTON}, [${CSS.escape(prefix)}response-retry]` : BUTTON
}

export const isRetryButton = (element: Element): boolean => matches(element, retryButtonSelector())

export const retryButtonsIn = (root: Element): Element[] => elementsIn(root).filter(isRetryButton)

/** This uses `aria-disabled`, because `disabled` would drop the focus. */
function markBusy(button: Element): void {
  if (button.hasAttribute('aria-disabled')) return
  button.setAttribute('aria-disabled', 'true')
  // Reading a style applies it now. Otherwise a retry that fails before the next frame would start no CSS transition.
  getComputedStyle(button).getPropertyValue('opacity')
}

export function drawButton(button: Element, behind: Failure[]): void {
  const isBusy = behind.some((failure) => failure.isBusy)
  button.toggleAttribute('hidden', !isBusy && !behind.some(canRetry))
  if (isBusy) markBusy(button)
  else button.removeAttribute('aria-disabled')
}

/** Without a failure, as for a success, the template's buttons are hidden. */
export function offerInTemplate(copy: Element, failure?: Failure): void {
  for (const button of retryButtonsIn(copy)) {
    if (failure) addFailure(failure)
    // A counter would not do, because Back may restore a button from an earlier load of the page.
    button.setAttribute(TICKET, failure ? (failure.ticket ??= `${Math.random()}`) : '')
    drawButton(button, failure ? [failure] : [])
  }
}
