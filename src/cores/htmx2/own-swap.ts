// A swap that htmx 1.9 and 2 will not make for us, such as the one for a request that has no response.
import type { Core } from '../core.js'
import type { Api, RequestInfo, SwapSpec } from './types.js'

export function swapOurselves(core: Core, api: Api, info: RequestInfo, target: Element, html: string): void {
  const source = info.requestConfig.elt
  const spec = api.getSwapSpecification(source, info.etc.swapOverride)
  if (core.has.ownSwap) api.swap(target, html, spec, { contextElement: source, eventInfo: info })
  else insertAndSettle(api, info, target, html, spec)
}

/** htmx 1.9 reads `hx-select` from the element that it is given. This one unsets it, and keeps the source's extensions. */
const withoutSelection = (source: Element): object => ({ parentElement: source, getAttribute: (): string => 'unset' })

/** htmx 1.9 offers only the insertion. */
function insertAndSettle(api: Api, info: RequestInfo, target: Element, html: string, spec: SwapSpec): void {
  const settleInfo = api.makeSettleInfo(target)
  api.selectAndSwap(spec.swapStyle, target, withoutSelection(info.requestConfig.elt), html, settleInfo)
  for (const element of settleInfo.elts) api.triggerEvent(element, 'htmx:afterSwap', info)
  setTimeout(() => {
    api.settleImmediately(settleInfo.tasks)
    for (const element of settleInfo.elts) api.triggerEvent(element, 'htmx:afterSettle', info)
    if (spec.show === 'top' || spec.show === 'bottom') settleInfo.elts[0]?.scrollIntoView(spec.show === 'top')
  }, spec.settleDelay)
}
