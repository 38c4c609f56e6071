// Translates a request of htmx 1.9 or 2 for the full plan.
import { has } from '../../htmx/capabilities.js'
import { urlOf } from '../../lookup/url.js'
import type { ConnectionFailure } from '../../lookup/outcome.js'
import type { Exchange } from '../../plan/exchange.js'
import { basicExchangeOf, headersOf } from './routing.js'
import type { Core2, RequestInfo, SwapInfo } from './types.js'

export const isNavigation = ({ boosted, requestConfig }: RequestInfo): boolean =>
  !!boosted && requestConfig.verb.toUpperCase() === 'GET'

/** An `XMLHttpRequest` does not say so, which hides a redirect to the request's own address. */
export const isRedirected = ({ xhr, pathInfo }: RequestInfo): boolean =>
  !!xhr.responseURL && xhr.responseURL !== urlOf(pathInfo.finalRequestPath).href.split('#')[0]

export const allHeadersOf = (xhr: XMLHttpRequest): Headers => new Headers([...headersOf(xhr)])

/** Before the swap event there is only the request's part of `info`, and the body counts as empty. */
export function exchangeOf(core: Core2, info: RequestInfo & Partial<SwapInfo>, failure?: ConnectionFailure): Exchange {
  const { xhr, etc, pathInfo } = info
  const source = info.requestConfig.elt
  const inherited = (name: string): string => core.api.getClosestAttributeValue(source, name) ?? ''
  // If the swap event's style is not the request's own, a listener or responseHandling has chosen it.
  const chosenSwap = info.swapOverride === etc.swapOverride ? undefined : info.swapOverride
  const overrides = {
    swap: chosenSwap ?? headersOf(xhr).get('hx-reswap'),
    select: headersOf(xhr).get('hx-reselect') ?? info.select,
  }
  return Object.assign(
    basicExchangeOf(core, info),
    {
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
    },
    // Firefox keeps the address of a request that has failed.
    failure && { outcome: failure, target: undefined, responseUrl: undefined },
  )
}
