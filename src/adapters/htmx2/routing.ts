// The steps that both builds take on htmx 1.9 and 2.
import { hasRawTextContent } from '../../htmx/capabilities.js'
import { isOn } from '../../htmx/options.js'
import type { BasicExchange } from '../../plan/exchange.js'
import { headerValuesOf, piecesOf } from '../../plan/sent-texts.js'
import { escapeText, keepsServersText, mediaTypeOf } from '../../plan/text.js'
import { skipHeadMerge } from './head-support.js'
import type { Core2, RequestInfo, SwapInfo, SwapSpec } from './types.js'

const headerLists = new WeakMap<XMLHttpRequest, Map<string, string>>()

/**
 * The response headers, by lowercase name. We list them all once, because asking for a header that CORS hides logs an
 * error.
 */
export function headersOf(xhr: XMLHttpRequest): Map<string, string> {
  if (!headerLists.has(xhr)) {
    const lines = [...xhr.getAllResponseHeaders().matchAll(/(.+?): ?(.*)/g)]
    headerLists.set(xhr, new Map(lines.map(([, name, value]) => [name.toLowerCase(), value])))
  }
  return headerLists.get(xhr)!
}

export function sentValuesOf({ pathInfo, requestConfig: { headers, parameters } }: RequestInfo): unknown[] | undefined {
  // htmx 2 turns an object in a list into this text, but the json-enc extension still sends the object's real values.
  if (parameters instanceof FormData && [...parameters.values()].includes('[object Object]')) return
  return [piecesOf(pathInfo.finalRequestPath), headerValuesOf(headers), parameters]
}

/** If a listener has built its own HTML from the body, the `Content-Type` no longer describes that body. */
function mediaTypeAfterListeners({ xhr, serverResponse = '' }: RequestInfo & Partial<SwapInfo>): string {
  const mediaType = mediaTypeOf(headersOf(xhr).get('content-type'))
  if (serverResponse === xhr.response) return mediaType
  const mayBePlainText = !mediaType || mediaType === 'text/plain'
  return mayBePlainText && keepsServersText(xhr.response, serverResponse) ? mediaType : 'text/html'
}

export function basicExchangeOf(core: Core2, info: RequestInfo & Partial<SwapInfo>): BasicExchange<number> {
  const { xhr, etc, target, requestConfig } = info
  const source = requestConfig.elt
  return {
    core,
    source,
    outcome: xhr.status,
    target,
    usualTarget: requestConfig.target,
    isRetargeted: () => !!target && !!headersOf(xhr).get('hx-retarget'),
    namesTarget: () => !!(info.boosted || etc.returnPromise || core.api.getClosestAttributeValue(source, 'hx-target')),
    mediaType: () => mediaTypeAfterListeners(info),
    receivedText: xhr.response,
    sentValues: () => sentValuesOf(info),
  }
}

export function swapInto(target: Element, { htmx: { config } }: Core2, info: SwapInfo): void {
  info.shouldSwap = true
  info.target = target
  info.isError = info.isError
    ? !isOn(config.responseTargetUnsetsError)
    : info.xhr.status !== 200 && isOn(config.responseTargetSetsError)
}

/** Before 2.0.3 the swap event does not say which style htmx will use, so this works it out. */
export const swapSpecOf = ({ api }: Core2, info: RequestInfo & Partial<SwapInfo>): SwapSpec =>
  api.getSwapSpecification(
    info.requestConfig.elt,
    info.swapOverride ?? headersOf(info.xhr).get('hx-reswap') ?? info.etc.swapOverride,
  )

/** The `textContent` style of htmx 2 is the one swap that does not parse what it is given. */
export const insertsRawText = (core: Core2, info: RequestInfo): boolean =>
  hasRawTextContent(core) && swapSpecOf(core, info).swapStyle === 'textContent'

export function escapeBody(core: Core2, info: SwapInfo, exchange: BasicExchange): void {
  const escaped = escapeText(info.serverResponse, exchange)
  if (escaped === info.serverResponse) return
  if (!insertsRawText(core, info)) info.serverResponse = escaped
  skipHeadMerge(info.xhr)
}
