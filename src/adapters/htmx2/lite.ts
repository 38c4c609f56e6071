// What the lite build does on htmx 1.9 and 2.
import { checkRulesForNoResponse, planAndReport } from '../../effects/lite.js'
import { extendHtmx2 } from './extension.js'
import { basicExchangeOf, keepJsonText, swapInto } from './routing.js'
import type { Core2, Htmx2, RequestInfo, SwapInfo } from './types.js'

export const extendHtmx2Lite = (htmx: Htmx2): void => extendHtmx2(htmx, onSwap, onSend)

function onSend(core: Core2, { xhr, requestConfig }: RequestInfo): void {
  for (const type of ['error', 'timeout'])
    xhr.addEventListener(type, () => checkRulesForNoResponse(core, requestConfig.elt))
}

function onSwap(core: Core2, info: SwapInfo): void {
  const { target } = planAndReport(basicExchangeOf(core, info))
  if (!target) return
  swapInto(target, core, info)
  keepJsonText(core, info)
}
