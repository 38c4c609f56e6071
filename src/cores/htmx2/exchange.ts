// Translates a request of htmx 1.9 or 2 for the plan.
import type { Outcome } from '../../lookup/outcome.js'
import type { Exchange } from '../../plan/exchange.js'
import type { Core } from '../core.js'
import type { Api, RequestInfo } from './types.js'

/** Read from the whole list, since asking for one that CORS hides logs an error. */
const hasHeader = (xhr: XMLHttpRequest, name: string): boolean =>
  new RegExp(`^${name}:`, 'im').test(xhr.getAllResponseHeaders())

export function exchangeOf(core: Core, api: Api, info: RequestInfo, outcome: Outcome): Exchange {
  const { xhr, etc } = info
  const source = info.requestConfig.elt
  const inherits = (name: string): boolean => !!api.getClosestAttributeValue(source, name)
  return {
    core,
    source,
    outcome,
    target: info.target,
    hasRetargetHeader: hasHeader(xhr, 'hx-retarget'),
    namesTarget: () => !!(info.boosted || etc.returnPromise) || inherits('hx-target'),
    canUnselect: () => !info.select && !hasHeader(xhr, 'hx-reselect') && (core.has.unselect || !inherits('hx-select')),
  }
}
