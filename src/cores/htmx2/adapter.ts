// The adapter for htmx 1.9 and 2. A response passes through `watch`, `prepare` and `route`, in that order.
import { contentFor, type Content } from '../../effects/content.js'
import { reportProblems } from '../../effects/report.js'
import type { Failure } from '../../lookup/outcome.js'
import type { Exchange } from '../../plan/exchange.js'
import { makePlan, winnersOf, type Plan } from '../../plan/plan.js'
import { NAME } from '../../setup/name.js'
import { isOn } from '../../setup/options.js'
import { coreOf } from '../core.js'
import { clear } from './clear.js'
import { exchangeOf } from './exchange.js'
import { withholdHead } from './head-support.js'
import { nearestSwitch } from './hx-ext.js'
import { writeOverrides } from './overrides.js'
import { payloadFor, swapOurselves } from './own-swap.js'
import type { Api, Htmx2, RequestInfo, SwapInfo } from './types.js'

const isIgnored = (source: Element): boolean => nearestSwitch(source)?.isOn === false

export function extendHtmx2(htmx: Htmx2): void {
  let api: Api
  const core = coreOf(htmx, (from, selector) => api.querySelectorExt(from, selector))
  /** Has an entry for each request that was sent from inside `hx-ext`. */
  const needsRouting = new WeakMap<XMLHttpRequest, boolean>()

  function onEvent(name: string, { detail: info }: CustomEvent<SwapInfo>): void {
    // A request with a handler of its own, such as a preload, is not for the page.
    if (name === 'htmx:beforeSend' && !info.etc.handler) watch(info)
    // Other extensions fire the swap event too, with no request behind it.
    if (name === 'htmx:beforeSwap' && info.requestConfig) {
      if (needsRouting.get(info.xhr) ?? !isIgnored(info.requestConfig.elt)) route(info)
    }
  }

  /** The request is the one thing that still reaches us once its source has left the page. */
  function watch(info: RequestInfo): void {
    const { xhr } = info
    xhr.addEventListener('readystatechange', () => {
      if (xhr.readyState === 4 && xhr.status) prepare(info)
    })
    xhr.addEventListener('error', () => fail(info, 'network'))
    xhr.addEventListener('timeout', () => fail(info, 'timeout'))
  }

  /** htmx settles the swap style and the history before it fires the swap event. */
  function prepare(info: RequestInfo): void {
    const { xhr } = info
    const plan = makePlan(exchangeOf(core, api, info, xhr.status))
    // Most responses are a 200 that no rule matches, which needs no more work.
    const isPlainSuccess = plan.outcome === 200 && !winnersOf(plan).length
    needsRouting.set(xhr, !isPlainSuccess)
    if (isPlainSuccess) return

    writeOverrides(core, info, plan)
    routeOutsideHxExt(info)
  }

  /** For a target outside `hx-ext`, `onEvent` misses the swap event. Its dashed twin also follows the page's listeners. */
  function routeOutsideHxExt({ xhr, target }: RequestInfo): void {
    let isInside = false
    api.withExtensions(target, (extension) => (isInside ||= extension.onEvent === onEvent))
    if (isInside) return
    const onSwap = (event: Event): void => {
      const info = (event as CustomEvent<SwapInfo>).detail
      if (info.xhr === xhr) route(info)
    }
    target.addEventListener('htmx:before-swap', onSwap)
    xhr.addEventListener('loadend', () => target.removeEventListener('htmx:before-swap', onSwap))
  }

  /** Plans afresh, since a listener for the swap event may have changed a rule. */
  function route(info: SwapInfo): void {
    const exchange = exchangeOf(core, api, info, info.xhr.status)
    const plan = makePlan(exchange)
    const { target, select, template } = plan.values
    reportProblems(plan, exchange.source)

    if (template || select === 'unset') info.selectOverride = core.has.unselect ? 'unset' : ''
    else if (select) info.selectOverride = select
    if (plan.verdict === 'swap') {
      info.target = target ?? info.target
      info.shouldSwap = true
      info.isError = info.isError
        ? !isOn(htmx.config.responseTargetUnsetsError)
        : plan.outcome !== 200 && isOn(htmx.config.responseTargetSetsError)
    }
    changePage(plan, exchange, info.target)
    const content = contentFor(plan, exchange)
    if (content && info.shouldSwap) replaceBody(info, plan, exchange, content)
  }

  function replaceBody(info: SwapInfo, plan: Plan, { source, imposed, canUnselect }: Exchange, content: Content): void {
    const spec = api.getSwapSpecification(source, info.swapOverride ?? imposed.swap ?? info.etc.swapOverride)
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

  function fail(info: RequestInfo, failure: Failure): void {
    const exchange = exchangeOf(core, api, info, failure)
    const plan = makePlan(exchange)
    const { target = info.target } = plan.values
    reportProblems(plan, exchange.source)
    changePage(plan, exchange, target)
    if (plan.verdict !== 'swap') return

    writeOverrides(core, info, plan)
    const spec = api.getSwapSpecification(exchange.source, info.etc.swapOverride)
    swapOurselves(htmx, core, api, { ...info, target }, spec, payloadFor(core, spec, contentFor(plan, exchange)!))
  }

  /** All that happens to the page beside the swap into `target`. */
  function changePage(plan: Plan, { source }: Exchange, target: Element): void {
    for (const element of plan.values.clear ?? []) clear(htmx, element, source, target)
  }

  htmx.defineExtension(NAME, {
    init(coreApi: Api): void {
      api = coreApi
    },
    onEvent,
  })
}
