// What the lite build does on htmx 1.9 and 2.
import { settlesStyleEarly } from '../../htmx/capabilities.js'
import { isErrorStatus } from '../../lookup/outcome.js'
import { checkRulesForNoResponse, planAndReport, planQuietly } from '../../page/lite.js'
import { extendHtmx2 } from './extension.js'
import { basicExchangeOf, escapeBody, markAsFailed, swapInto, writeSafeStyle } from './routing.js'
import type { Core2, Htmx2, RequestInfo, SwapInfo } from './types.js'

export const extendHtmx2Lite = (htmx: Htmx2): void =>
  extendHtmx2(htmx, {
    'htmx:beforeOnLoad': onResponse,
    'htmx:beforeSwap': onSwap,
    'htmx:sendError': onNoResponse,
    'htmx:timeout': onNoResponse,
  })

const onNoResponse = (core: Core2, { requestConfig }: RequestInfo): unknown =>
  checkRulesForNoResponse(core, requestConfig.elt)

function onResponse(core: Core2, info: RequestInfo): void {
  if (settlesStyleEarly(core)) writeSafeStyle(planQuietly(basicExchangeOf(core, info)), core, info)
}

function onSwap(core: Core2, info: SwapInfo): void {
  const exchange = basicExchangeOf(core, info)
  const plan = planAndReport(exchange)
  const hasFailed = isErrorStatus(exchange.outcome)
  if (plan.target) swapInto(plan.target, core, info)
  if (plan.target && hasFailed) markAsFailed(info)
  writeSafeStyle(plan, core, info)
  if (plan.target || (info.shouldSwap && hasFailed)) escapeBody(core, info, exchange)
}
