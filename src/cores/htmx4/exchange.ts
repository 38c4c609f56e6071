// Translates a request of htmx 4 for the plan.
import { isFailure, type Outcome } from '../../lookup/outcome.js'
import type { Exchange } from '../../plan/exchange.js'
import { styleOf } from '../../plan/swap-style.js'
import type { Core } from '../core.js'
import { statusHandlingOf, type StatusHandling } from './status.js'
import type { Api, Context, Htmx4 } from './types.js'

export interface Htmx4Exchange extends Exchange {
  status: StatusHandling
}

export function exchangeOf(htmx: Htmx4, core: Core, api: Api, ctx: Context, outcome: Outcome): Htmx4Exchange {
  const source = ctx.sourceElement
  // The headers of a response whose body was cut short do not count.
  const { hx = {}, response }: Partial<Context> = isFailure(outcome) ? {} : ctx
  const status = isFailure(outcome) ? { isDropped: true } : statusHandlingOf(htmx, api.attributeValue, source, outcome)
  const byStatus = api.HCON.parse(status.attribute)
  const hxTarget = (): string | undefined => api.attributeValue(source, 'hx-target')

  function locate(target: Element | string): Element | undefined {
    if (typeof target !== 'string') return target
    // htmx 4 looks for the element that says `hx-target="this"`, wherever the word came from.
    if (target === 'this' && hxTarget() !== 'this') return
    try {
      return htmx.find(source, target)
    } catch {
      // An invalid selector finds nothing. htmx reports it if it goes on to use it.
    }
  }

  return {
    core,
    source,
    outcome,
    status,
    requestUrl: ctx.request.action,
    responseUrl: response?.raw?.url,
    text: ctx.text ?? '',
    contentType: response?.headers?.get('content-type') ?? '',
    target: locate(hx.retarget || ctx.target || source),
    hasRetargetHeader: !!hx.retarget,
    isMeantToSwap: !!status.attribute,
    imposed: {
      target: byStatus.target === undefined ? undefined : (locate(byStatus.target) ?? null),
      swap: byStatus.swap ?? hx.reswap,
      select: byStatus.select ?? hx.reselect,
    },
    plainSwapStyle: () => styleOf(ctx.swap) || htmx.config.defaultSwap,
    plainSelect: () => ctx.select ?? '',
    // htmx.ajax makes up an event without a type, unless it is given one.
    namesTarget: () => ctx.target !== source || !!ctx.event || !ctx.sourceEvent.type || !!hxTarget(),
    canUnselect: () => true,
  }
}
