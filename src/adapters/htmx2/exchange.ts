// Turns a request of htmx 1.9 or 2 into the exchange that the full build plans from.
import { has } from '../../htmx/capabilities.js'
import { urlOf } from '../../lookup/url.js'
import type { ConnectionFailure } from '../../lookup/outcome.js'
import type { Exchange } from '../../plan/exchange.js'
import { basicExchangeOf, headersOf } from './routing.js'
import type { Core2, RequestInfo, SwapInfo } from './types.js'

export const isNavigation = ({ boosted, requestConfig }: RequestInfo): boolean =>
  !!boosted && requestConfig.verb.toUpperCase() === 'GET'

/**
 * An `XMLHttpRequest` has no `redirected` flag, so this compares URLs. It misses a redirect to the request's own URL.
 */
export const isRedirected = ({ xhr, pathInfo }: RequestInfo): boolean =>
  !!xhr.responseURL && xhr.responseURL !== urlOf(pathInfo.finalRequestPath).href.split('#')[0]

export const allHeadersOf = (xhr: XMLHttpRequest): Headers => new Headers([...headersOf(xhr)])

/** Before the swap event, `info` has only its request fields, and the body counts as empty. */
export function exchangeOf(core: Core2, info: RequestInfo & Partial<SwapInfo>, failure?: ConnectionFailure): Exchange {
  const { xhr, etc, pathInfo } = info
  const source = info.requestConfig.elt
  const inherited = (name: string): string => core.api.getClosestAttributeValue(source, name) ?? ''
  // If the swap event has another style than the request, a listener or `responseHandling` has chosen that style.
  const chosenSwap = info.swapOverride === etc.swapOverride ? undefined : info.swapOverride
  const overrides = {
    swap: chosenSwap ?? headersOf(xhr).get('hx-reswap'),
    select: headersOf(xhr).get('hx-reselect') ?? info.select,
  }
  const exchange = Object.assign(basicExchangeOf(core, info), {
    method: info.requestConfig.verb.toUpperCase(),
    requestUrl: pathInfo.finalRequestPath,
    responseUrl: xhr.responseURL,
    isRedirected: isRedirected(info),
    navigation: isNavigation(info) ? pathInfo : undefined,
    text: info.serverResponse ?? '',
    isSwapRequested: !!info.shouldSwap,
    overrides,
    usualSwapStyle: () => core.api.getSwapSpecification(source, etc.swapOverride).swapStyle,
    usualSelect: () => info.selectOverride ?? inherited('hx-select'),
    canUnselect: () => !overrides.select && (has(core, 'unselect') || !inherited('hx-select')),
    responseHeaders: () => allHeadersOf(xhr),
  })
  // Firefox keeps `responseURL` after a failed connection.
  return failure ? { ...exchange, outcome: failure, target: undefined, responseUrl: undefined } : exchange
}
