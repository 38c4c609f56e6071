// The steps that both builds take on htmx 1.9 and 2.
import { hasRawTextContent } from '../../htmx/capabilities.js'
import { isOn } from '../../htmx/options.js'
import type { BasicExchange } from '../../plan/exchange.js'
import { escapeJson, isJson } from '../../plan/json.js'
import { withholdHead } from './head-support.js'
import type { Core2, RequestInfo, SwapInfo, SwapSpec } from './types.js'

/**
 * Reads headers by their name in lower case. It checks the list first, since asking for one that CORS hides logs an
 * error. Getting the list is slow, so steps that follow each other share one reader.
 */
export function headersOf(xhr: XMLHttpRequest): (name: string) => string | undefined {
  const list = `\n${xhr.getAllResponseHeaders().toLowerCase()}`
  return (name) => (list.includes(`\n${name}:`) ? xhr.getResponseHeader(name)! : undefined)
}

export function basicExchangeOf(core: Core2, info: RequestInfo, header = headersOf(info.xhr)): BasicExchange<number> {
  const { xhr, etc, target, requestConfig } = info
  const source = requestConfig.elt
  return {
    core,
    source,
    outcome: xhr.status,
    target,
    usualTarget: requestConfig.target,
    isRetargeted: !!target && !!header('hx-retarget'),
    namesTarget: () => !!(info.boosted || etc.returnPromise || core.api.getClosestAttributeValue(source, 'hx-target')),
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
    info.swapOverride ?? headersOf(info.xhr)('hx-reswap') ?? info.etc.swapOverride,
  )

/** The `textContent` style of htmx 2 is the one swap that does not parse what it is given. */
export const insertsRawText = (core: Core2, info: RequestInfo): boolean =>
  hasRawTextContent(core) && swapSpecOf(core, info).swapStyle === 'textContent'

/** The label says nothing of a body that a listener has rewritten. */
export const contentTypeOf = (
  { xhr, serverResponse }: RequestInfo & Partial<SwapInfo>,
  header = headersOf(xhr),
): string => (serverResponse === xhr.response && header('content-type')) || ''

export function keepJsonText(core: Core2, info: SwapInfo): void {
  if (!isJson(info.serverResponse, contentTypeOf(info))) return
  if (!insertsRawText(core, info)) info.serverResponse = escapeJson(info.serverResponse)
  withholdHead(info.xhr)
}
