// The adapter for htmx 1.9 and 2. A response passes through `watch`, `prepare` and `route`, in that order.
import { reportProblems } from '../../effects/report.js'
import type { Failure } from '../../lookup/outcome.js'
import { makePlan, winnersOf } from '../../plan/plan.js'
import { NAME } from '../../setup/name.js'
import { isOn } from '../../setup/options.js'
import { coreOf } from '../core.js'
import { clear } from './clear.js'
import { exchangeOf } from './exchange.js'
import { nearestSwitch } from './hx-ext.js'
import { swapOurselves } from './own-swap.js'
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
    const { xhr, etc } = info
    const plan = makePlan(exchangeOf(core, api, info, xhr.status))
    // Most responses are a 200 that no rule matches, which needs no more work.
    const isPlainSuccess = plan.outcome === 200 && !winnersOf(plan).length
    needsRouting.set(xhr, !isPlainSuccess)
    if (isPlainSuccess) return

    etc.swapOverride = plan.values.swap ?? etc.swapOverride
    etc.push = plan.values['push-url'] ?? etc.push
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
    const { target, select, template, clear: cleared = [] } = plan.values
    reportProblems(plan, exchange.source)

    if (template || select === 'unset') info.selectOverride = core.has.unselect ? 'unset' : ''
    else if (select) info.selectOverride = select
    if (template) info.serverResponse = template.innerHTML
    if (plan.verdict === 'swap') {
      info.target = target ?? info.target
      info.shouldSwap = true
      info.isError = info.isError
        ? !isOn(htmx.config.responseTargetUnsetsError)
        : plan.outcome !== 200 && isOn(htmx.config.responseTargetSetsError)
    }
    clear(cleared, exchange.source)
  }

  function fail(info: RequestInfo, failure: Failure): void {
    const exchange = exchangeOf(core, api, info, failure)
    const plan = makePlan(exchange)
    const { target, swap, template, clear: cleared = [] } = plan.values
    reportProblems(plan, exchange.source)
    clear(cleared, exchange.source)
    if (plan.verdict !== 'swap') return
    info.etc.swapOverride = swap ?? info.etc.swapOverride
    swapOurselves(core, api, info, target!, template!.innerHTML)
  }

  htmx.defineExtension(NAME, {
    init(coreApi: Api): void {
      api = coreApi
    },
    onEvent,
  })
}
