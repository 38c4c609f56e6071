// What the full build does on htmx 1.9 and 2. A request passes through `onSend`, `onResponse` and `onSwap`, in that
// order.
import { has, hasRawTextContent, settlesStyleEarly } from '../../htmx/capabilities.js'
import { isOn } from '../../htmx/options.js'
import { isError, isErrorStatus, type ConnectionFailure, type Outcome } from '../../lookup/outcome.js'
import { applyEffects, planFor } from '../../page/apply.js'
import { draw, hideFromSnapshot } from '../../page/draw.js'
import { showMessage } from '../../page/fallback.js'
import { listenOnWindow, type Listeners } from '../../page/listeners.js'
import { reportProblems } from '../../page/problems.js'
import { contentFor, replacesBody } from '../../page/replacement-body.js'
import { finishRequest, markSent, noteOutcome, startHandling } from '../../page/request-lifecycle.js'
import { fallingBack } from '../../plan/make-plan.js'
import { isPlainSuccess } from '../../plan/matching-rules.js'
import type { Plan } from '../../plan/plan.js'
import type { SentRequest } from '../../requests/sent-request.js'
import { clear } from './clear.js'
import { exchangeOf, isRedirected } from './exchange.js'
import { extendHtmx2 } from './extension.js'
import { writeOverrides, writeSelection } from './overrides.js'
import { swapOurselves } from './own-swap.js'
import { onBeforeRequest, onConfigRequest, onConfirm, requestOf } from './requests.js'
import { keepJsonBody, onConfigRetry, retryOf } from './retries.js'
import { escapeBody, insertsRawText, markAsFailed, skipHeadMerge, swapInto, writeSafeStyle } from './routing.js'
import type { Core2, Htmx2, RequestInfo, SwapInfo } from './types.js'

/**
 * For each request sent from inside `hx-ext`: its outcome once known, and its first plan. A 200 that no rule matches
 * has no plan.
 */
const watched = new WeakMap<XMLHttpRequest, { core: Core2; outcome?: Outcome; plan?: Plan }>()

const LISTENERS: Listeners = [
  [['htmx:confirm'], onConfirm],
  [['htmx:configRequest'], onConfigRetry],
  [['htmx:beforeRequest'], onBeforeRequest],
  [['htmx:onLoadError'], fallBackAfterThrow],
  [['htmx:beforeHistorySave'], hideFromSnapshot],
  [['htmx:historyRestore'], draw],
]

export function extendHtmx2Full(htmx: Htmx2): void {
  listenOnWindow(LISTENERS)
  extendHtmx2(htmx, { 'htmx:configRequest': onConfigRequest, 'htmx:beforeSend': onSend, 'htmx:beforeSwap': onSwap })
}

/** We listen on the `XMLHttpRequest`, because htmx's events no longer reach us once the source has left the page. */
function onSend(core: Core2, info: RequestInfo): void {
  // A request with its own `handler`, such as a preload, does not change the page.
  if (info.etc.handler) return
  const { xhr } = info
  const request = requestOf(core, info)
  markSent(request, retryOf(info.etc))
  keepJsonBody(info, request)
  watched.set(xhr, { core })
  xhr.addEventListener('readystatechange', () => {
    if (xhr.readyState !== 4) return
    if (xhr.status) onResponse(core, info)
    // htmx's own handlers hear of a failed connection before the two listeners below do.
    else startHandling(request)
  })
  xhr.addEventListener('error', () => fail(core, info, 'network'))
  xhr.addEventListener('timeout', () => fail(core, info, 'timeout'))
  xhr.addEventListener('loadend', () => finishRequest(request, watched.get(xhr)!.outcome))
}

function onResponse(core: Core2, info: RequestInfo): void {
  const mayBeLoginPage = isRedirected(info) || isOn(core.htmx.config.responseTargetLoginUrl)
  if (mayBeLoginPage || !isPlainSuccess(core, info.requestConfig.elt, info.xhr.status))
    return void planEarly(core, info)
  watched.set(info.xhr, { core, outcome: 200 })
  noteOutcome(requestOf(core, info), 200)
}

/**
 * Makes a first plan before the swap event, because htmx decides the swap style and the history entry before it fires
 * that event.
 */
function planEarly(core: Core2, info: RequestInfo, failure?: ConnectionFailure): Plan {
  const plan = planFor(exchangeOf(core, info, failure))
  watched.set(info.xhr, { core, outcome: plan.outcome, plan })
  noteOutcome(requestOf(core, info), plan.outcome, plan)
  writeOverrides(core, info, plan)
  if (failure || settlesStyleEarly(core)) writeSafeStyle(plan, core, info)
  return plan
}

/** Makes the plan again, because the body is now known and a listener for the swap event may have changed a rule. */
function onSwap(core: Core2, info: SwapInfo): void {
  const progress = watched.get(info.xhr)
  if (progress?.outcome && !progress.plan) return
  const plan = planFor(exchangeOf(core, info))
  const { action, loginSign, target } = plan
  if (!progress) followLate(requestOf(core, info), info, plan)
  if (action !== 'leave') {
    info.shouldSwap = false
    info.isError ||= !!loginSign || action === 'fall back'
    if (loginSign || isErrorStatus(info.xhr.status)) markAsFailed(info)
  }
  if (action === 'swap') swapInto(target!, core, info)
  writeSelection(core, info, plan)
  changePage(core, info, plan)
  if (!info.shouldSwap) return
  writeSafeStyle(plan, core, info)
  if (replacesBody(plan)) replaceBody(core, info, plan)
  else if (action === 'swap' || isErrorStatus(info.xhr.status)) escapeBody(core, info, plan.exchange)
}

/** For a request that we first hear of at the swap, because only its target is inside `hx-ext`. */
function followLate(request: SentRequest, { xhr, etc }: RequestInfo, plan: Plan): void {
  markSent(request, retryOf(etc))
  noteOutcome(request, plan.outcome, plan)
  xhr.addEventListener('loadend', () => finishRequest(request, plan.outcome))
}

/** htmx swaps nothing after a failed connection or a timeout, so we swap a template in ourselves. */
function fail(core: Core2, info: RequestInfo, failure: ConnectionFailure): void {
  const plan = planEarly(core, info, failure)
  const { action, target } = plan
  changePage(core, info, plan)
  if (action === 'swap') swapOurselves(core, { ...info, target: target! }, payloadFor(core, info, plan))
}

/** Applies everything in the plan except the swap. */
function changePage(core: Core2, info: RequestInfo, plan: Plan): void {
  const { values, target } = plan
  reportProblems(plan)
  for (const element of values.clear ?? []) clear(core.htmx, element, plan.exchange.source, target ?? info.target)
  applyEffects(plan, requestOf(core, info))
}

function payloadFor(core: Core2, info: RequestInfo, plan: Plan): string {
  const { html, text } = contentFor(plan, requestOf(core, info))
  return insertsRawText(core, info) ? text : html
}

function replaceBody(core: Core2, info: SwapInfo, plan: Plan): void {
  const { exchange } = plan
  info.serverResponse = payloadFor(core, info, plan)
  skipHeadMerge(info.xhr)

  // An older htmx would apply `hx-select` or `hx-select-oob` to content that must be swapped whole, and has no hook to
  // prevent that.
  const losesParts =
    plan.values.template &&
    !has(core, 'selectOob') &&
    core.api.getClosestAttributeValue(exchange.source, 'hx-select-oob')
  const losesText = plan.isLiteral && !hasRawTextContent(core) && !exchange.canUnselect()
  if (!losesParts && !losesText) return
  info.shouldSwap = false
  // We pass a copy, because htmx writes to the detail of each event that it fires.
  swapOurselves(core, { ...info, successful: !isError(plan.outcome) }, info.serverResponse)
}

/** htmx 2.0.5 and later throw before the swap event if `HX-Retarget` finds nothing. */
function fallBackAfterThrow(event: Event): void {
  const info = (event as CustomEvent<RequestInfo>).detail
  const { xhr } = info
  const core = watched.get(xhr)?.core
  if (!core || info.successful !== undefined) return
  const plan = planFor(exchangeOf(core, info))
  const message = plan.values.fallback
  if (message) showMessage(message, fallingBack(plan), requestOf(core, info))
}
