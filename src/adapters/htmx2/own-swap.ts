// Swaps content that htmx 1.9 and 2 would not swap. No selection applies to the content, and history does not change.
import { has } from '../../htmx/capabilities.js'
import { swapSpecOf } from './routing.js'
import type { Api, Core2, RequestInfo, SwapSpec } from './types.js'

export function swapOurselves(core: Core2, info: RequestInfo, payload: string): void {
  const spec = swapSpecOf(core, info)
  if (!has(core, 'ownSwap')) return insertAndSettle(core.api, info, spec, payload)
  info.target.classList.add(core.htmx.config.swappingClass)
  core.api.swap(info.target, payload, spec, { contextElement: info.requestConfig.elt, eventInfo: info })
}

/**
 * htmx 1.9 reads `hx-select` from the element that it is given. This stand-in answers `unset`, and still inherits the
 * source's extensions.
 */
const withoutSelection = (source: Element): object => ({ parentElement: source, getAttribute: (): string => 'unset' })

/** htmx 1.9 gives an extension only the insertion step of a swap, so we fire the events and settle by hand. */
function insertAndSettle(api: Api, info: RequestInfo, spec: SwapSpec, html: string): void {
  const settleInfo = api.makeSettleInfo(info.target)
  api.selectAndSwap(spec.swapStyle, info.target, withoutSelection(info.requestConfig.elt), html, settleInfo)
  for (const element of settleInfo.elts) api.triggerEvent(element, 'htmx:afterSwap', info)
  setTimeout(() => {
    api.settleImmediately(settleInfo.tasks)
    for (const element of settleInfo.elts) api.triggerEvent(element, 'htmx:afterSettle', info)
    if (spec.show === 'top' || spec.show === 'bottom') settleInfo.elts[0]?.scrollIntoView(spec.show === 'top')
  }, spec.settleDelay)
}
