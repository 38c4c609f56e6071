// Translates a request of htmx 4 for the plan.
import { isFailure, type Outcome } from '../../lookup/outcome.js'
import type { Exchange } from '../../plan/exchange.js'
import type { Core } from '../core.js'
import { statusHandlingOf, type StatusHandling } from './status.js'
import type { Api, Context, Htmx4 } from './types.js'

export interface Htmx4Exchange extends Exchange {
  status: StatusHandling
}

export function exchangeOf(htmx: Htmx4, core: Core, api: Api, ctx: Context, outcome: Outcome): Htmx4Exchange {
  const { sourceElement: source, hx } = ctx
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
    text: ctx.text ?? '',
    contentType: ctx.response.headers?.get('content-type') ?? '',
    target: locate(hx.retarget || ctx.target || source),
    hasRetargetHeader: !!hx.retarget,
    imposed: { swap: byStatus.swap ?? hx.reswap, select: byStatus.select ?? hx.reselect },
    // htmx.ajax makes up an event without a type, unless it is given one.
    namesTarget: () => ctx.target !== source || !!ctx.event || !ctx.sourceEvent.type || !!hxTarget(),
    canUnselect: () => true,
  }
}
