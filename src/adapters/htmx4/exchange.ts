// Translates a request of htmx 4 for the full plan.
import { decideOn } from '../../effects/index.js'
import type { Failure } from '../../lookup/outcome.js'
import type { Exchange } from '../../plan/exchange.js'
import type { Decision } from '../../plan/plan.js'
import { styleOf } from '../../plan/swap-style.js'
import { isNavigation } from './requests.js'
import { contentTypeOf, handlingOf, locate, routeExchangeOf } from './routing.js'
import type { Context, Core4 } from './types.js'

function exchangeOf(core: Core4, ctx: Context): Exchange {
  const { hx, response, request } = ctx
  const attribute = handlingOf(core, ctx) || undefined
  const byStatus = core.api.HCON.parse(attribute)
  return Object.assign(routeExchangeOf(core, ctx), {
    requestUrl: request.action,
    responseUrl: response.raw?.url,
    navigation: isNavigation(ctx) ? request : undefined,
    text: ctx.text ?? '',
    contentType: contentTypeOf(ctx),
    isMeantToSwap: !!attribute,
    imposed: {
      target: byStatus.target === undefined ? undefined : (locate(core, ctx.sourceElement, byStatus.target) ?? null),
      swap: byStatus.swap ?? hx.reswap,
      select: byStatus.select ?? hx.reselect,
    },
    plainSwapStyle: () => styleOf(ctx.swap) || core.htmx.config.defaultSwap,
    plainSelect: () => ctx.select ?? '',
    canUnselect: () => true,
    responseHeaders: () => new Headers(response.headers),
  })
}

export const decide = (core: Core4, ctx: Context): Decision => decideOn(exchangeOf(core, ctx))

/** The status and the headers of a response whose body was cut short do not count. */
export const decideOnFailure = (core: Core4, ctx: Context, failure: Failure): Decision =>
  decideOn({ ...exchangeOf(core, { ...ctx, hx: {}, response: { status: 0 } }), outcome: failure, target: undefined })
