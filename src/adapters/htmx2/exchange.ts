// Turns a request of htmx 1.9 or 2 into the exchange that the full build plans from.
import { has } from '../../htmx/capabilities.js'
import type { ConnectionFailure } from '../../lookup/outcome.js'
import { urlOf } from '../../lookup/url.js'
import type { Exchange } from '../../plan/exchange.js'
import { typedFieldsIn } from '../../requests/user-input.js'
import { basicExchangeOf, headersOf } from './routing.js'
import type { Core2, RequestInfo, SwapInfo } from './types.js'

export const isNavigation = ({ boosted, requestConfig }: RequestInfo): boolean =>
  !!boosted && requestConfig.verb.toUpperCase() === 'GET'

/** `load` and `every` have no event. Nor has `htmx.ajax`, but it asks for a promise. */
export const isPoll = ({ requestConfig, etc }: RequestInfo): boolean =>
  !requestConfig.triggeringEvent && !etc.returnPromise

/**
 * An `XMLHttpRequest` has no `redirected` flag, so this compares URLs. It misses a redirect to the request's own URL.
 */
export const isRedirected = ({ xhr, pathInfo }: RequestInfo): boolean =>
  !!xhr.responseURL && xhr.responseURL !== urlOf(pathInfo.finalRequestPath).href.split('#')[0]

export const allHeadersOf = (xhr: XMLHttpRequest): Headers => new Headers([...headersOf(xhr)])

export function exchangeOf(core: Core2, info: RequestInfo & Partial<SwapInfo>, failure?: ConnectionFailure): Exchange {
  const { xhr, pathInfo, requestConfig } = info
  const inherited = (name: string): string => core.api.getClosestAttributeValue(requestConfig.elt, name) ?? ''
  const chosenSelect = headersOf(xhr).get('hx-reselect') ?? info.select ?? undefined
  const exchange = Object.assign(basicExchangeOf(core, info), {
    method: requestConfig.verb.toUpperCase(),
    requestUrl: pathInfo.finalRequestPath,
    responseUrl: xhr.responseURL,
    isRedirected: isRedirected(info),
    navigation: isNavigation(info) ? pathInfo : undefined,
    isSwapRequested: !!info.shouldSwap,
    chosenSelect,
    usualSelect: () => info.selectOverride ?? inherited('hx-select'),
    canUnselect: () => !chosenSelect && (has(core, 'unselect') || !inherited('hx-select')),
    responseHeaders: () => allHeadersOf(xhr),
    interruptsDraft: () => isPoll(info) && typedFieldsIn(document.body).length > 0,
  })
  // Firefox keeps `responseURL` after a failed connection.
  return failure ? { ...exchange, outcome: failure, target: undefined, responseUrl: undefined } : exchange
}
