// Turns a request of htmx 4 into the exchange that the full build plans from.
import type { ConnectionFailure } from '../../lookup/outcome.js'
import { planFor } from '../../page/apply.js'
import type { Exchange } from '../../plan/exchange.js'
import type { Plan } from '../../plan/plan.js'
import { typedFieldsIn } from '../../requests/user-input.js'
import { isNavigation, isPoll } from './requests.js'
import { basicExchangeOf, handlingOf, locate, statusOptionsOf } from './routing.js'
import type { Context, Core4 } from './types.js'

function exchangeOf(core: Core4, ctx: Context): Exchange {
  const { hx, response, request } = ctx
  const byStatus = statusOptionsOf(core, ctx)
  return Object.assign(basicExchangeOf(core, ctx), {
    method: request.method,
    requestUrl: request.action,
    responseUrl: response.raw?.url,
    isRedirected: response.raw?.redirected,
    navigation: isNavigation(ctx) ? request : undefined,
    isSwapRequested: !!handlingOf(core, ctx),
    chosenTarget:
      byStatus.target === undefined ? undefined : (locate(core, ctx.sourceElement, byStatus.target) ?? null),
    chosenSelect: byStatus.select ?? hx.reselect,
    interruptsDraft: () => isPoll(ctx) && typedFieldsIn(document.body).length > 0,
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
