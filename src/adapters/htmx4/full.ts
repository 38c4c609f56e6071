// What the full build does on htmx 4. The hooks are listed in the order in which a request passes through them.
import { applyEffects, hasEffects } from '../../page/apply.js'
import { draw, hideFromSnapshot } from '../../page/draw.js'
import { replacesBody } from '../../page/replacement-body.js'
import { finishRequest, markLeaving, markSent, noteOutcome, startHandling } from '../../page/request-lifecycle.js'
import { escapedBodyOf, escapeHtml } from '../../plan/escaping.js'
import { fallingBack } from '../../plan/make-plan.js'
import type { Plan } from '../../plan/plan.js'
import { obeysRetarget } from '../../plan/target-plan.js'
import { connectionFailureOf, failedBeforeBodyArrived, noteTimeout } from './connection-failure.js'
import { planForFailure, planForResponse } from './exchange.js'
import { extendHtmx4, isForRules, isHistoryRestore, listenFirst } from './extension.js'
import { beforeHeadMerge, escapeForHead, unescapeAfterHead } from './hx-head.js'
import { keepNonceOfTemplate, replaceBody, writePlan } from './overrides.js'
import { applyWithoutSwap, blankCopyOf, clearingTasks, effectsTask, plans, swapOurselves } from './own-swap.js'
import { onConfigRequest, reportPlan, requestOf, retryOf } from './requests.js'
import {
  adjustMainSwap,
  escapeBody,
  needsEscaping,
  noteSource,
  swapNothing,
  wouldSwapUnroutedError,
} from './routing.js'
import { followTakeover, takenOver } from './streams-and-downloads.js'
import type { Context, Core4, Htmx4, SwapDetail } from './types.js'

/**
 * htmx swaps a response only while `ctx.status` is "issuing". With this status instead, htmx does not even parse the
 * body.
 */
const WITHHELD = 'withheld'

/**
 * The response that handlers see when a template follows a failed connection. Pages test `status < 400`, which 0 would
 * pass.
 */
const NO_RESPONSE = { status: 599 }

export const extendHtmx4Full = (htmx: Htmx4): void => extendHtmx4(htmx, hooksFor)

function hooksFor(core: Core4): Record<string, (source: Element, detail: SwapDetail) => unknown> {
  listenFirst(core, 'htmx:config:request', (event) => onConfigRequest(core, event))
  beforeHeadMerge(core, (ctx) => mayMergeHead(core, ctx))
  return {
    htmx_before_request: (_source, { ctx }) => isHistoryRestore(ctx) || onSend(core, ctx),
    htmx_after_request: (_source, { ctx }) => onResponse(core, ctx),
    htmx_response_error: (_source, { ctx }) => withhold(ctx),
    htmx_error: (_source, { ctx }) => onError(core, ctx),
    htmx_before_swap: (_source, detail) => onSwap(core, detail),
    htmx_history_cache_before_save: hideFromSnapshot,
    htmx_history_cache_after_restore: draw,
    // `htmx:error` would not do here, because Firefox does not fire it for a body that was cut short.
    htmx_finally_request: (_source, { ctx }) => void finish(core, ctx),
  }
}

/**
 * htmx 4 cannot replace a registered extension. So if the lite build came first, the full build listens to DOM events
 * instead.
 */
export function takeOverFromLite(core: Core4): void {
  for (const [name, hook] of Object.entries(hooksFor(core))) {
    listenFirst(core, name.replaceAll('_', ':'), (event) => {
      if (hook(event.target as Element, event.detail) === false) event.preventDefault()
    })
  }
}

/** Returns false to cancel the request. */
function onSend(core: Core4, ctx: Context): boolean {
  const request = requestOf(core, ctx)
  const retry = retryOf(ctx)
  if (retry && !retry.prepare()) return false
  markLeaving(request)
  markSent(request, retry)
  noteSource(ctx)
  noteTimeout(core, ctx)
  followTakeover(core, ctx)
  return true
}

const mustSwapNothing = (core: Core4, ctx: Context, plan: Plan): boolean =>
  !!plan.hasLostItsPlace && plan.action === 'leave' && wouldSwapUnroutedError(core, ctx)

/** hx-head asks before the body has arrived, so this plans as if the body were a whole page. */
function mayMergeHead(core: Core4, ctx: Context): boolean {
  const plan = planForResponse(core, { ...ctx, text: '<html>' })
  const { action } = plan
  if (needsEscaping(plan, core, ctx) || plan.exchange.isRedirected)
    escapeForHead(ctx, (text) => bodyForHead(core, { ...ctx, text }))
  return ['swap', 'leave'].includes(action) && !replacesBody(plan) && !mustSwapNothing(core, ctx, plan)
}

/** Only the body may show that a response is the login page, whose `<head>` must not be merged either. */
function bodyForHead(core: Core4, ctx: Context): string {
  const plan = planForResponse(core, ctx)
  if (plan.loginSign && plan.action !== 'leave') return escapeHtml(ctx.text!)
  return needsEscaping(plan, core, ctx) ? escapedBodyOf(plan.exchange) : ctx.text!
}

function onResponse(core: Core4, ctx: Context): void {
  if (!isForRules(ctx) || takenOver.has(ctx)) return
  unescapeAfterHead(ctx)
  const plan = planForResponse(core, ctx)
  const { action, loginSign, values, errorTarget } = plan
  plans.set(ctx, plan)
  noteOutcome(requestOf(core, ctx), plan.outcome, plan)
  reportPlan(ctx, plan)
  if (action === 'redirect') ctx.hx.redirect = values.redirect
  // htmx gives up if the usual target has left the page, even when `hx-status:` names another target.
  if (values.fallback && errorTarget && !plan.exchange.usualTarget!.isConnected) ctx.target = errorTarget
  if (writePlan(core, ctx, plan)) {
    if (!replacesBody(plan)) escapeBody(plan, core, ctx, plan.exchange)
    replaceBody(core, ctx, plan)
    keepNonceOfTemplate(core, ctx, plan)
  }
  if (loginSign && action !== 'leave') ctx.response.status = 401
}

/** The page's handlers hear of a failed connection before the request ends. htmx also fires this without a request. */
function onError(core: Core4, ctx?: Context): void {
  if (ctx?.fetch && !isHistoryRestore(ctx) && connectionFailureOf(ctx)) startHandling(requestOf(core, ctx))
}

function withhold(ctx: Context): void {
  if (plans.get(ctx)?.action === 'fall back') ctx.status = WITHHELD
}

/** Under Trusted Types only htmx may parse a body, so only its swap tasks show whether a selection found anything. */
const hasNothingToSwap = ({ errorTarget, values, exchange }: Plan, { tasks }: SwapDetail): boolean =>
  !!errorTarget &&
  !!values.fallback &&
  !values.template &&
  !obeysRetarget(exchange) &&
  !tasks.some(({ target, fragment }) => target && fragment.hasChildNodes())

/** `htmx.swap()` and other extensions also fire this hook. They have no request, and so no plan. */
function onSwap(core: Core4, detail: SwapDetail): void {
  const { ctx, tasks } = detail
  let plan = plans.get(ctx)
  if (!plan) return
  if (hasNothingToSwap(plan, detail)) plan = fallingBack(plan)
  if (plan.action === 'fall back' || mustSwapNothing(core, ctx, plan)) swapNothing(detail)
  // This also holds for a target that no rule has named.
  if (plan.safeStyle === 'none') for (const task of tasks) if (task.type === 'main') task.swapSpec = { style: 'none' }
  adjustMainSwap(plan, core, detail)
  if (hasEffects(plan)) tasks.unshift(effectsTask(() => applyEffects(plan, requestOf(core, ctx))))
  tasks.unshift(...clearingTasks(plan))
}

async function finish(core: Core4, ctx: Context): Promise<void> {
  if (isHistoryRestore(ctx)) return
  const request = requestOf(core, ctx)
  const failure = connectionFailureOf(ctx)
  let plan = plans.get(ctx)
  if (failure) {
    plan = planForFailure(core, ctx, failure)
    noteOutcome(request, plan.outcome, plan)
    await showConnectionFailure(core, ctx, plan)
  } else if (takenOver.has(ctx)) return
  else if (plan && ctx.status === WITHHELD) await swapOurselves(core, blankCopyOf(ctx), plan)
  // The page's listeners for this event run after our hook, and may empty the form.
  await Promise.resolve()
  // A response with `HX-Redirect` or the like has a status but no plan. An aborted request has neither.
  const status = failedBeforeBodyArrived(ctx) ? undefined : ctx.response?.status
  finishRequest(request, plan?.outcome ?? status)
}

/** Pages expect no swap events after a failed connection, so we start a swap only for a template. */
async function showConnectionFailure(core: Core4, ctx: Context, plan: Plan): Promise<void> {
  reportPlan(ctx, plan)
  if (plan.action !== 'swap') return applyWithoutSwap(core, ctx, plan)
  const copy = { ...blankCopyOf(ctx), swap: ctx.swap, response: { status: 0 } }
  writePlan(core, copy, plan)
  replaceBody(core, copy, plan)
  copy.response = NO_RESPONSE
  await swapOurselves(core, copy, plan)
}
