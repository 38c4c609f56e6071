// Turns a request of htmx 4 into the exchange that the full build plans from.
import { planFor } from '../../effects/apply.js'
import type { ConnectionFailure } from '../../lookup/outcome.js'
import type { Exchange } from '../../plan/exchange.js'
import type { Plan } from '../../plan/plan.js'
import { styleOf } from '../../plan/swap-style.js'
import { isNavigation } from './requests.js'
import { handlingOf, locate, basicExchangeOf } from './routing.js'
import type { Context, Core4 } from './types.js'

function exchangeOf(core: Core4, ctx: Context): Exchange {
  const { hx, response, request } = ctx
  const attribute = handlingOf(core, ctx) || undefined
  const byStatus = core.api.HCON.parse(attribute)
  return Object.assign(basicExchangeOf(core, ctx), {
    method: request.method,
    requestUrl: request.action,
    responseUrl: response.raw?.url,
    isRedirected: response.raw?.redirected,
    navigation: isNavigation(ctx) ? request : undefined,
    text: ctx.text ?? '',
    isSwapRequested: !!attribute,
    overrides: {
      target: byStatus.target === undefined ? undefined : (locate(core, ctx.sourceElement, byStatus.target) ?? null),
      swap: byStatus.swap ?? hx.reswap,
      select: byStatus.select ?? hx.reselect,
    },
    usualSwapStyle: () => styleOf(ctx.swap) || core.htmx.config.defaultSwap,
    usualSelect: () => ctx.select ?? '',
    canUnselect: () => true,
    responseHeaders: () => new Headers(response.headers),
  })
}

export const planForResponse = (core: Core4, ctx: Context): Plan => planFor(exchangeOf(core, ctx))

/** If the body was cut short, the status and the headers that arrived before it are ignored. */
export const planForFailure = (core: Core4, ctx: Context, failure: ConnectionFailure): Plan =>
  planFor({
    ...exchangeOf(core, { ...ctx, hx: {}, response: { status: 0 } }),
    outcome: failure,
    target: undefined,
    isRedirected: ctx.response?.raw!.redirected,
  })
