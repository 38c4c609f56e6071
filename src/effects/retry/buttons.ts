// `hx-response-retry`: how a button looks, and what a press does.
import type { Config } from '../../htmx/options.js'
import { elementsIn, isElement } from '../../lookup/tree.js'
import { originOf } from '../requests/origin.js'
import { follow } from '../page-changes.js'
import type { SentRequest } from '../requests/sent-request.js'
import { isRetryUnderWay, repeat } from './repeat.js'

let spelling: Config = {}

const BUTTON = '[hx-response-retry], [data-hx-response-retry]'

const selector = (): string => (spelling.prefix ? `${BUTTON}, [${CSS.escape(spelling.prefix)}response-retry]` : BUTTON)

export const isRetryButton = (element: Element): boolean => element.matches(selector())

export const retryButtonsIn = (root: Element): Element[] => elementsIn(root).filter(isRetryButton)

/** Not `disabled`, which would drop the focus. */
export function updateButton(button: Element, requests: SentRequest[]): void {
  follow(button)
  button.toggleAttribute('hidden', !requests.length)
  if (!requests.some(isRetryUnderWay)) button.removeAttribute('aria-disabled')
  else if (!button.hasAttribute('aria-disabled')) button.setAttribute('aria-disabled', 'true')
}

const buttonAround = (node: unknown): Element | null => (isElement(node) ? node.closest(selector()) : null)

const stopPropagation = (event: Event): void => event.stopPropagation()

export function listenForRetry(config: Config, requestsOf: (button: Element) => SentRequest[]): void {
  function onClick(event: MouseEvent): void {
    const target = event.target as Element
    const button = (target.shadowRoot && buttonAround(event.composedPath()[0])) ?? buttonAround(target)
    if (!button) return
    // It submits no form, and sets off no source that it stands in.
    event.preventDefault()
    button.addEventListener('click', stopPropagation, { once: true })
    const requests = requestsOf(button)
    // The first click of a double click may have failed again already.
    if (event.detail > 1 || requests.some(isRetryUnderWay)) return
    // htmx queues just one request for a source, and calls of `htmx.ajax` share the body.
    const turns = new Map<Element, Promise<void>>()
    for (const request of requests)
      turns.set(request.source, repeat(request, originOf(event), turns.get(request.source)))
  }

  spelling = config
  window.addEventListener('click', onClick, true)
}
