// Translates a request of htmx 1.9 or 2 for the plan.
import { isFailure, type Outcome } from '../../lookup/outcome.js'
import type { Exchange } from '../../plan/exchange.js'
import type { Core } from '../core.js'
import type { Api, RequestInfo, SwapInfo } from './types.js'

/** Reads headers by their name in lower case. It checks the list first, since asking for one that CORS hides logs an error. */
export function headersOf(xhr: XMLHttpRequest): (name: string) => string | undefined {
  const list = `\n${xhr.getAllResponseHeaders().toLowerCase()}`
  return (name) => (list.includes(`\n${name}:`) ? xhr.getResponseHeader(name)! : undefined)
}

/** Before the swap event there is only the request's part of `info`, and the body counts as empty. */
export function exchangeOf(core: Core, api: Api, info: RequestInfo & Partial<SwapInfo>, outcome: Outcome): Exchange {
  const { xhr, etc, serverResponse: text = '' } = info
  const source = info.requestConfig.elt
  const header = headersOf(xhr)
  const inherited = (name: string): string => api.getClosestAttributeValue(source, name) ?? ''
  // If the swap event's style is not the request's own, a listener or responseHandling has chosen it.
  const chosenSwap = info.swapOverride === etc.swapOverride ? undefined : info.swapOverride
  const imposed = { swap: chosenSwap ?? header('hx-reswap'), select: header('hx-reselect') ?? info.select }
  return {
    core,
    source,
    outcome,
    requestUrl: info.pathInfo.finalRequestPath,
    // Firefox keeps the address of a request that has failed.
    responseUrl: isFailure(outcome) ? undefined : xhr.responseURL,
    text,
    // The label says nothing of a body that a listener has rewritten.
    contentType: (text === xhr.response && header('content-type')) || '',
    target: info.target,
    hasRetargetHeader: header('hx-retarget') !== undefined,
    isMeantToSwap: !!info.shouldSwap,
    imposed,
    plainSwapStyle: () => api.getSwapSpecification(source, etc.swapOverride).swapStyle,
    plainSelect: () => info.selectOverride ?? inherited('hx-select'),
    namesTarget: () => !!(info.boosted || etc.returnPromise || inherited('hx-target')),
    canUnselect: () => !imposed.select && (core.has.unselect || !inherited('hx-select')),
  }
}
