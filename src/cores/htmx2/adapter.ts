// The adapter for htmx 1.9 and 2. A response passes through `watch`, `prepare` and `route`, in that order.
import { contentFor, type Content } from '../../effects/content.js'
import { reportProblems } from '../../effects/events.js'
import { applyEffects } from '../../effects/index.js'
import { hideFromSnapshot, hideOutdated, showMessage } from '../../effects/messages.js'
import { noteRequest, type SentRequest } from '../../effects/request.js'
import type { Failure, Outcome } from '../../lookup/outcome.js'
import type { Exchange } from '../../plan/exchange.js'
import { makePlan, winnersOf, type Plan } from '../../plan/plan.js'
import { NAME } from '../../setup/name.js'
import { coreOf } from '../core.js'
import { clear } from './clear.js'
import { exchangeOf } from './exchange.js'
import { withholdHead } from './head-support.js'
import { nearestSwitch } from './hx-ext.js'
import { writeOverrides, writeSwapInfo } from './overrides.js'
import { payloadFor, swapOurselves } from './own-swap.js'
import type { Api, Htmx2, RequestInfo, SwapInfo } from './types.js'

/** What we know of a request that was sent from inside `hx-ext`. */
interface Watched {
  info: RequestInfo
  request: SentRequest
  outcome?: Outcome
  /** A 200 that no rule matches, as most responses are. It needs no more work. */
  isPlainSuccess?: boolean
}

/** A poll and a `load` trigger have no event. Nor has `htmx.ajax`, but it asks for a promise. */
const noteRequestOf = ({ requestConfig: { elt, triggeringEvent }, etc }: RequestInfo): SentRequest =>
  noteRequest(elt, triggeringEvent, !triggeringEvent && !etc.returnPromise)

export function extendHtmx2(htmx: Htmx2): void {
  let api: Api
  const core = coreOf(htmx, (from, selector) => api.querySelectorExt(from, selector))
  const watchedRequests = new WeakMap<XMLHttpRequest, Watched>()

  function onEvent(name: string, { detail: info }: CustomEvent<SwapInfo>): void {
    // A request with a handler of its own, such as a preload, is not for the page.
    if (name === 'htmx:beforeSend' && !info.etc.handler) watch(info)
    // Other extensions fire the swap event too, with no request behind it.
    if (name === 'htmx:beforeSwap' && info.requestConfig && needsRouting(info)) route(info)
    if (name === 'htmx:onLoadError' && info.successful === undefined) fallBackAfterThrow(info)
  }

  /** If the source is outside `hx-ext`, it is the ordinary target that has brought us the swap event. */
  function needsRouting({ xhr, requestConfig }: SwapInfo): boolean {
    const watched = watchedRequests.get(xhr)
    return watched ? !watched.isPlainSuccess : nearestSwitch(requestConfig.elt)?.isOn !== false
  }

  /** The request is the one thing that still reaches us once its source has left the page. */
  function watch(info: RequestInfo): void {
    const { xhr } = info
    const watched: Watched = { info, request: noteRequestOf(info) }
    watchedRequests.set(xhr, watched)
    xhr.addEventListener('readystatechange', () => {
      if (xhr.readyState === 4 && xhr.status) prepare(watched)
    })
    xhr.addEventListener('error', () => fail(watched, 'network'))
    xhr.addEventListener('timeout', () => fail(watched, 'timeout'))
    xhr.addEventListener('loadend', () => {
      if (watched.outcome) hideOutdated(watched.request, watched.outcome)
    })
  }

  /** htmx settles the swap style and the history before it fires the swap event. */
  function prepare(watched: Watched): void {
    const { info } = watched
    const plan = makePlan(exchangeOf(core, api, info, info.xhr.status))
    watched.outcome = plan.outcome
    watched.isPlainSuccess = plan.outcome === 200 && !winnersOf(plan).length && !plan.problems.length
    if (watched.isPlainSuccess) return
    writeOverrides(core, info, plan)
    routeOutsideHxExt(info)
  }

  /** For a target outside `hx-ext`, `onEvent` misses the swap event. Its dashed twin also follows the page's listeners. */
  function routeOutsideHxExt({ xhr, target }: RequestInfo): void {
    if (nearestSwitch(target)?.isOn) return
    const onSwap = (event: Event): void => {
      const info = (event as CustomEvent<SwapInfo>).detail
      if (info.xhr === xhr) route(info)
    }
    target.addEventListener('htmx:before-swap', onSwap)
    xhr.addEventListener('loadend', () => target.removeEventListener('htmx:before-swap', onSwap))
  }

  /** Plans afresh, since there is a body now, and a listener for the swap event may have changed a rule. */
  function route(info: SwapInfo): void {
    const watched = watchedRequests.get(info.xhr) ?? { info, request: noteRequestOf(info) }
    const exchange = exchangeOf(core, api, info, info.xhr.status)
    const plan = makePlan(exchange)
    writeSwapInfo(core, info, plan)
    if (plan.verdict === 'redirect') watched.info.keepIndicators = true
    changePage(plan, exchange, watched.request, info.target)
    const content = info.shouldSwap && contentFor(plan, exchange)
    if (content) replaceBody(info, plan, exchange, content)
  }

  function fail(watched: Watched, failure: Failure): void {
    const { info, request } = watched
    const exchange = exchangeOf(core, api, info, failure)
    const plan = makePlan(exchange)
    const { target = info.target } = plan.values
    watched.outcome = failure
    changePage(plan, exchange, request, target)
    if (plan.verdict !== 'swap') return

    writeOverrides(core, info, plan)
    const spec = api.getSwapSpecification(exchange.source, info.etc.swapOverride)
    swapOurselves(htmx, core, api, { ...info, target }, spec, payloadFor(core, spec, contentFor(plan, exchange)!))
  }

  /** All that happens beside the swap into `target`. */
  function changePage(plan: Plan, exchange: Exchange, request: SentRequest, target: Element): void {
    reportProblems(plan, exchange.source)
    for (const element of plan.values.clear ?? []) clear(htmx, element, exchange.source, target)
    applyEffects(plan, exchange, request)
  }

  function replaceBody(info: SwapInfo, plan: Plan, { source, imposed, canUnselect }: Exchange, content: Content): void {
    const spec = api.getSwapSpecification(source, imposed.swap ?? info.etc.swapOverride)
    info.serverResponse = payloadFor(core, spec, content)
    withholdHead(info.xhr)

    // An older htmx would apply a selection to content that must go in whole, and has no hook to stop it.
    const losesParts =
      plan.values.template && !core.has.selectOob && api.getClosestAttributeValue(source, 'hx-select-oob')
    const losesText = plan.isLiteral && !core.has.rawTextContent && !canUnselect()
    if (!losesParts && !losesText) return
    info.shouldSwap = false
    // A copy, since htmx writes to the detail of each event that it fires.
    swapOurselves(htmx, core, api, { ...info }, spec, info.serverResponse)
  }

  /** htmx 2.0.5 and later throw before the swap event if `HX-Retarget` finds nothing. */
  function fallBackAfterThrow(info: RequestInfo): void {
    const watched = watchedRequests.get(info.xhr)
    if (!watched) return
    const exchange = exchangeOf(core, api, { ...info, serverResponse: info.xhr.response }, info.xhr.status)
    const plan: Plan = { ...makePlan(exchange), verdict: 'fall back' }
    if (plan.values.fallback) showMessage(plan.values.fallback, plan, exchange, watched.request)
  }

  document.addEventListener('htmx:beforeHistorySave', hideFromSnapshot, true)
  htmx.defineExtension(NAME, {
    init(coreApi: Api): void {
      api = coreApi
    },
    onEvent,
  })
}
