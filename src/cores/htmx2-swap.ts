// The changes to the page that htmx 1.9 and 2 will not make for us.
import type { Plan } from '../plan.js'
import type { Api, RequestInfo } from './htmx2-types.js'

export const clear = (info: RequestInfo, plan: Plan): void => {
  for (const element of plan.clear || []) {
    for (const node of [...element.childNodes]) {
      // The core has yet to read what the source inherits, so a node that holds the source goes last.
      if (node.contains(info.requestConfig.elt)) queueMicrotask(() => node.remove())
      else node.remove()
    }
  }
}

/** Swaps in the template for a request that has no response. */
export const swapTemplate = (api: Api, info: RequestInfo, plan: Plan): void => {
  const spec = api.getSwapSpecification(info.requestConfig.elt, plan.swap || info.etc.swapOverride)
  if (api.swap) {
    return api.swap(plan.target!, plan.template!.innerHTML, spec, {
      contextElement: info.requestConfig.elt,
      eventInfo: info,
    })
  }

  // htmx 1.9 offers only the insertion, which reads hx-select from the source.
  // This stand-in for the source unsets that, and keeps its extensions.
  const standIn = { parentElement: info.requestConfig.elt, getAttribute: (): string => 'unset' }
  const settleInfo = api.makeSettleInfo(plan.target!)
  api.selectAndSwap(spec.swapStyle, plan.target!, standIn, plan.template!.innerHTML, settleInfo)
  for (const element of settleInfo.elts) api.triggerEvent(element, 'htmx:afterSwap', info)
  setTimeout(() => {
    api.settleImmediately(settleInfo.tasks)
    for (const element of settleInfo.elts) api.triggerEvent(element, 'htmx:afterSettle', info)
    if (/top|bottom/.test(spec.show!)) settleInfo.elts[0]?.scrollIntoView(spec.show === 'top')
  }, spec.settleDelay)
}
