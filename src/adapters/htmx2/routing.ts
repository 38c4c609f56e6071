// The steps that both builds take on htmx 1.9 and 2.
import { hasRawTextContent } from '../../htmx/capabilities.js'
import { isOn } from '../../htmx/options.js'
import { escapeAndReport } from '../../page/problems.js'
import { isHtml, mediaTypeOf } from '../../plan/body-type.js'
import { keepsServersText } from '../../plan/escaping.js'
import type { BasicExchange } from '../../plan/exchange.js'
import type { TargetPlan } from '../../plan/target-plan.js'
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

/** A body that is no string, as with `responseType = "blob"`, counts as empty. */
const asText = (body: unknown): string => (typeof body === 'string' ? body : '')

/** If a listener has rewritten the body, the `Content-Type` no longer describes it. */
function mediaTypeFor(text: string, xhr: XMLHttpRequest): string {
  const mediaType = mediaTypeOf(headersOf(xhr).get('content-type'))
  const received = asText(xhr.response)
  if (text === received) return mediaType
  return isHtml(received, mediaType) || !keepsServersText(received, text) ? 'text/html' : 'text/plain'
}

/** Before the swap event, `info` has only its request fields. */
export function basicExchangeOf(core: Core2, info: RequestInfo & Partial<SwapInfo>): BasicExchange<number> {
  const { xhr, etc, target, requestConfig, swapOverride } = info
  const source = requestConfig.elt
  const text = asText(info.serverResponse ?? xhr.response)
  return {
    core,
    source,
    outcome: xhr.status,
    target,
    usualTarget: requestConfig.target,
    isRetargeted: () => !!target && !!headersOf(xhr).get('hx-retarget'),
    namesTarget: () => !!(info.boosted || etc.returnPromise || core.api.getClosestAttributeValue(source, 'hx-target')),
    text,
    mediaType: () => mediaTypeFor(text, xhr),
    // If the swap event has another style than the request, a listener or `responseHandling` has chosen that style.
    chosenSwap: (swapOverride !== etc.swapOverride && swapOverride) || headersOf(xhr).get('hx-reswap'),
    usualSwapStyle: () => core.api.getSwapSpecification(source, etc.swapOverride).swapStyle,
    sends: (name) => requestConfig.parameters[name] !== undefined,
  }
}

/** htmx's own record of each request, of which the swap event has only a copy. */
export const requestInfos = new WeakMap<XMLHttpRequest, RequestInfo>()

/** For a property that ignores what is written to it. */
export const fixedAt = (value: unknown): PropertyDescriptor => ({ enumerable: true, get: () => value, set(): void {} })

/** htmx derives these two from `isError`, which a routed error loses. Handlers that test them would empty the form. */
export function markAsFailed({ xhr }: RequestInfo): void {
  Object.defineProperties(requestInfos.get(xhr) ?? {}, { successful: fixedAt(false), failed: fixedAt(true) })
}

export function swapInto(target: Element, { htmx: { config } }: Core2, info: SwapInfo): void {
  info.shouldSwap = true
  info.target = target
  info.isError = info.isError
    ? !isOn(config.responseTargetUnsetsError)
    : info.xhr.status !== 200 && isOn(config.responseTargetSetsError)
}

/** Keeps the modifiers of `hx-swap`. htmx 2.0.3 and later read the style from the swap event, and the others from `etc`. */
export function writeSafeStyle({ safeStyle }: TargetPlan, { api }: Core2, info: RequestInfo & Partial<SwapInfo>): void {
  if (!safeStyle) return
  const swap = info.etc.swapOverride ?? api.getClosestAttributeValue(info.requestConfig.elt, 'hx-swap') ?? ''
  info.swapOverride = info.etc.swapOverride = `${safeStyle} ${swap.replace(/^\s*\w+(?!\S)/, '')}`
  // Before 2.0.3 nothing overrides `HX-Reswap`, so the content goes to an element outside the page.
  const isTooLate = info.shouldSwap && headersOf(info.xhr).has('hx-reswap')
  if (isTooLate) info.target = document.createElement('div').appendChild(document.createElement('div'))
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

/** For a response that we route, and for any error that htmx swaps. */
export function escapeBody(core: Core2, info: SwapInfo, exchange: BasicExchange): void {
  const escaped = escapeAndReport(exchange)
  info.serverResponse = insertsRawText(core, info) ? exchange.text : escaped
  if (escaped !== exchange.text) skipHeadMerge(info.xhr)
}

const keptFromHead = new WeakSet<XMLHttpRequest>()

function cancelMerge(event: Event): void {
  if (keptFromHead.has((event as CustomEvent<RequestInfo>).detail.xhr)) event.preventDefault()
}

/** After any swap, the head-support extension merges the <head> of the raw response, whatever was swapped. */
export function skipHeadMerge(xhr: XMLHttpRequest): void {
  keptFromHead.add(xhr)
  document.addEventListener('htmx:beforeHeadMerge', cancelMerge, true)
}
