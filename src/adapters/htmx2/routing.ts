// The steps that both builds take on htmx 1.9 and 2.
import { hasRawTextContent } from '../../htmx/capabilities.js'
import { isOn } from '../../htmx/options.js'
import type { BasicExchange } from '../../plan/exchange.js'
import { escapeText, labelOf, piecesOf } from '../../plan/text.js'
import { withholdHead } from './head-support.js'
import type { Core2, RequestInfo, SwapInfo, SwapSpec } from './types.js'

const headerLists = new WeakMap<XMLHttpRequest, string>()

/** Getting the list is slow, so it is done once for a response. */
export function headerListOf(xhr: XMLHttpRequest): string {
  if (!headerLists.has(xhr)) headerLists.set(xhr, `\n${xhr.getAllResponseHeaders()}`)
  return headerLists.get(xhr)!
}

/** From the list, since asking for a header that CORS hides logs an error. */
export const headerOf = (xhr: XMLHttpRequest, name: string): string | undefined =>
  new RegExp(`\n${name}: ?(.*)`, 'i').exec(headerListOf(xhr))?.[1]

export const sentValuesOf = ({ pathInfo, requestConfig: { headers, parameters } }: RequestInfo): unknown[] =>
  [piecesOf(pathInfo.finalRequestPath), ...Object.values({ ...headers, ...parameters })].flat()

export function basicExchangeOf(core: Core2, info: RequestInfo & Partial<SwapInfo>): BasicExchange<number> {
  const { xhr, etc, target, requestConfig, serverResponse } = info
  const source = requestConfig.elt
  return {
    core,
    source,
    outcome: xhr.status,
    target,
    usualTarget: requestConfig.target,
    isRetargeted: () => !!target && !!headerOf(xhr, 'hx-retarget'),
    namesTarget: () => !!(info.boosted || etc.returnPromise || core.api.getClosestAttributeValue(source, 'hx-target')),
    // The label says nothing of a body that a listener has rewritten.
    label: () => labelOf((serverResponse === xhr.response && headerOf(xhr, 'content-type')) || ''),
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

/** Before 2.0.3 the swap event does not say which style htmx has settled on. */
export const swapSpecOf = ({ api }: Core2, info: RequestInfo & Partial<SwapInfo>): SwapSpec =>
  api.getSwapSpecification(
    info.requestConfig.elt,
    info.swapOverride ?? headerOf(info.xhr, 'hx-reswap') ?? info.etc.swapOverride,
  )

/** The `textContent` style of htmx 2 is the one swap that does not parse what it is given. */
export const insertsRawText = (core: Core2, info: RequestInfo): boolean =>
  hasRawTextContent(core) && swapSpecOf(core, info).swapStyle === 'textContent'

export function keepText(core: Core2, info: SwapInfo, exchange: BasicExchange): void {
  const escaped = escapeText(info.serverResponse, exchange)
  if (escaped === info.serverResponse) return
  if (!insertsRawText(core, info)) info.serverResponse = escaped
  withholdHead(info.xhr)
}
