// What the full build does on htmx 1.9 and 2. A response passes through `onSend`, `prepare` and `onSwap`, in that order.
import { has, hasRawTextContent } from '../../core/capabilities.js'
import { contentFor, replacesBody } from '../../effects/content.js'
import { applyEffects, decideOn, finishRequest } from '../../effects/index.js'
import { hideFromSnapshot, showMessage } from '../../effects/messages.js'
import { reportProblems } from '../../effects/problems.js'
import type { Failure } from '../../lookup/outcome.js'
import { winnersOf } from '../../plan/contests.js'
import { fallingBack, type Decision, type Plan } from '../../plan/plan.js'
import { clear } from './clear.js'
import { exchangeOf } from './exchange.js'
import { withholdHead } from './head-support.js'
import { writeOverrides, writeSelection } from './overrides.js'
import { swapOurselves } from './own-swap.js'
import { noteAsAsked, requestOf } from './requests.js'
import { insertsRawText, keepJsonText, swapInto } from './routing.js'
import type { Core2, RequestInfo, SwapInfo } from './types.js'

/** For a request that was sent from inside `hx-ext`: its first plan, once it has an outcome. */
const watched = new WeakMap<XMLHttpRequest, { core: Core2; plan?: Plan }>()

export function listenToHtmx2(): void {
  window.addEventListener('htmx:configRequest', noteAsAsked, true)
  window.addEventListener('htmx:onLoadError', fallBackAfterThrow, true)
  window.addEventListener('htmx:beforeHistorySave', hideFromSnapshot, true)
}

/** The request is the one thing that still reaches us once its source has left the page. */
export function onSend(core: Core2, info: RequestInfo): void {
  // A request with a handler of its own, such as a preload, is not for the page.
  if (info.etc.handler) return
  const { xhr } = info
  const request = requestOf(core, info)
  watched.set(xhr, { core })
  xhr.addEventListener('readystatechange', () => xhr.readyState === 4 && xhr.status && prepare(core, info))
  xhr.addEventListener('error', () => fail(core, info, 'network'))
  xhr.addEventListener('timeout', () => fail(core, info, 'timeout'))
  xhr.addEventListener('loadend', () => finishRequest(request, watched.get(xhr)!.plan?.outcome))
}

/** htmx settles the swap style and the history before it fires the swap event. */
function prepare(core: Core2, info: RequestInfo, failure?: Failure): Decision {
  const decision = decideOn(exchangeOf(core, info, failure))
  watched.set(info.xhr, { core, plan: decision.plan })
  if (!isPlainSuccess(decision.plan)) writeOverrides(core, info, decision.plan)
  return decision
}

/** A 200 that no rule matches, as most responses are. It needs no more work. */
const isPlainSuccess = (plan?: Plan): boolean =>
  plan?.outcome === 200 && !winnersOf(plan.contests).length && !plan.problems.length

/** Plans afresh, since there is a body now, and a listener for the swap event may have changed a rule. */
export function onSwap(core: Core2, info: SwapInfo): void {
  if (isPlainSuccess(watched.get(info.xhr)?.plan)) return
  const decision = decideOn(exchangeOf(core, info))
  const { verdict, isExpired, route } = decision.plan
  if (verdict !== 'leave') {
    info.shouldSwap = false
    info.isError ||= isExpired || verdict === 'fall back'
  }
  if (verdict === 'swap') {
    swapInto(route.target!, core, info)
    keepJsonText(core, info)
  }
  writeSelection(core, info, decision.plan)
  changePage(core, info, decision)
  if (info.shouldSwap && replacesBody(decision.plan)) replaceBody(core, info, decision)
}

/** htmx swaps nothing after a failed connection or a timeout. */
function fail(core: Core2, info: RequestInfo, failure: Failure): void {
  const decision = prepare(core, info, failure)
  const { verdict, route } = decision.plan
  changePage(core, info, decision)
  if (verdict === 'swap') swapOurselves(core, { ...info, target: route.target! }, payloadFor(core, info, decision))
}

/** All that happens beside the swap. */
function changePage(core: Core2, info: RequestInfo, decision: Decision): void {
  const { values, route } = decision.plan
  reportProblems(decision)
  for (const element of values.clear ?? [])
    clear(core.htmx, element, decision.exchange.source, route.target ?? info.target)
  applyEffects(decision, requestOf(core, info))
}

function payloadFor(core: Core2, info: RequestInfo, decision: Decision): string {
  const { html, text } = contentFor(decision, requestOf(core, info))
  return insertsRawText(core, info) ? text : html
}

function replaceBody(core: Core2, info: SwapInfo, decision: Decision): void {
  const { plan, exchange } = decision
  info.serverResponse = payloadFor(core, info, decision)
  withholdHead(info.xhr)

  // An older htmx would apply a selection to content that must go in whole, and has no hook to stop it.
  const losesParts =
    plan.values.template &&
    !has(core, 'selectOob') &&
    core.api.getClosestAttributeValue(exchange.source, 'hx-select-oob')
  const losesText = plan.isLiteral && !hasRawTextContent(core) && !exchange.canUnselect()
  if (!losesParts && !losesText) return
  info.shouldSwap = false
  // A copy, since htmx writes to the detail of each event that it fires.
  swapOurselves(core, { ...info }, info.serverResponse)
}

/** htmx 2.0.5 and later throw before the swap event if `HX-Retarget` finds nothing. */
function fallBackAfterThrow(event: Event): void {
  const info = (event as CustomEvent<RequestInfo>).detail
  const { xhr } = info
  const core = watched.get(xhr)?.core
  if (!core || info.successful !== undefined) return
  const { plan, exchange } = decideOn(exchangeOf(core, { ...info, serverResponse: xhr.response }))
  const message = plan.values.fallback
  if (message) showMessage(message, { exchange, plan: fallingBack(plan) }, requestOf(core, info))
}
