// What the lite build does on htmx 1.9 and 2.
import { checkRulesForNoResponse, planAndReport } from '../../effects/lite.js'
import { extendHtmx2 } from './extension.js'
import { basicExchangeOf, escapeBody, swapInto } from './routing.js'
import type { Core2, Htmx2, RequestInfo, SwapInfo } from './types.js'

export const extendHtmx2Lite = (htmx: Htmx2): void =>
  extendHtmx2(htmx, { 'htmx:beforeSwap': onSwap, 'htmx:sendError': onNoResponse, 'htmx:timeout': onNoResponse })

const onNoResponse = (core: Core2, { requestConfig }: RequestInfo): unknown =>
  checkRulesForNoResponse(core, requestConfig.elt)

function onSwap(core: Core2, info: SwapInfo): void {
  const exchange = basicExchangeOf(core, info)
  const { target } = planAndReport(exchange)
  if (!target) return
  swapInto(target, core, info)
  escapeBody(core, info, exchange)
}
