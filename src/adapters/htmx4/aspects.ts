// What the full build does on htmx 4. The hooks stand in the order in which a request passes through them.
import { replacesBody } from '../../effects/content.js'
import { applyEffects, finishRequest, hasEffects } from '../../effects/index.js'
import { hideFromSnapshot } from '../../effects/messages.js'
import { markSent } from '../../effects/request.js'
import type { Failure } from '../../lookup/outcome.js'
import { fallingBack, type Decision } from '../../plan/plan.js'
import { obeysRetarget } from '../../plan/route.js'
import { isForRules, isHistoryRestore } from './adapter.js'
import { listenFirst } from './events.js'
import { decide, decideOnFailure } from './exchange.js'
import { endedInTransit, failureOf } from './failure.js'
import { beforeHeadMerge, escapeJsonEarly } from './head.js'
import { keepNonceOfTemplate, replaceBody, writePlan } from './overrides.js'
import { blankCopyOf, decisions, hasWorkBesideSwap, swapOurselves } from './own-swap.js'
import { report, requestOf } from './requests.js'
import { aimAtTarget, noteSource, swapNothing, wouldDoHarm } from './routing.js'
import { followTakeover, takenOver } from './takeover.js'
import { clearingTasks, effectsTask } from './tasks.js'
import { noteTimeout } from './timeout.js'
import type { Context, Core4, Detail, SwapDetail } from './types.js'

/** htmx swaps a response only while `ctx.status` is "issuing". With this in its place, the body is not even parsed. */
const WITHHELD = 'withheld'

/** For a swap that has no response. Pages test `status < 400`, which a 0 would pass. */
const NO_RESPONSE = { status: 599 }

export function hooksFor(core: Core4): Record<string, (source: Element, detail: SwapDetail) => void> {
  listenFirst(core, 'htmx:config:request', ({ detail }) => requestOf(core, detail.ctx))
  beforeHeadMerge(core, (ctx) => mayMergeHead(core, ctx))
  return {
    htmx_before_request: (_source, { ctx }) => isHistoryRestore(ctx) || onSend(core, ctx),
    htmx_after_request: (_source, { ctx }) => onResponse(core, ctx),
    htmx_response_error: (_source, { ctx }) => withhold(ctx),
    htmx_before_swap: (_source, detail) => onSwap(core, detail),
    htmx_history_cache_before_save: hideFromSnapshot,
    // Not `htmx:error`, which misses a body cut short in Firefox.
    htmx_finally_request: (_source, { ctx }) => isHistoryRestore(ctx) || void finish(core, ctx),
  }
}

/** The lite build has taken the name for good, but each hook has a twin among the DOM events. */
export function takeOverFromLite(core: Core4): void {
  for (const [name, hook] of Object.entries(hooksFor(core))) {
    listenFirst(core, name.replaceAll('_', ':'), ({ target, detail }) => hook(target as Element, detail))
  }
}

function onSend(core: Core4, ctx: Context): void {
  markSent(requestOf(core, ctx))
  noteSource(ctx)
  noteTimeout(core, ctx)
  followTakeover(core, ctx)
}

const isHarmful = (core: Core4, ctx: Context, { plan }: Decision): boolean =>
  !!plan.isVoided && plan.verdict === 'leave' && wouldDoHarm(core, ctx)

/** The body has yet to arrive, so an empty page stands in. */
function mayMergeHead(core: Core4, ctx: Context): boolean {
  const decision = decide(core, { ...ctx, text: '<html>' })
  const { verdict } = decision.plan
  if (verdict === 'swap') escapeJsonEarly(ctx)
  return ['swap', 'leave'].includes(verdict) && !replacesBody(decision.plan) && !isHarmful(core, ctx, decision)
}

function onResponse(core: Core4, ctx: Context): void {
  if (!isForRules(ctx) || takenOver.has(ctx)) return
  const decision = decide(core, ctx)
  const { verdict, isExpired, values, landing } = decision.plan
  decisions.set(ctx, decision)
  report(ctx, decision)
  if (verdict === 'redirect') ctx.hx.redirect = values.redirect
  // htmx gives up if the usual target has left, before it looks at the place that hx-status: names.
  if (values.fallback && landing && !decision.exchange.usualTarget!.isConnected) ctx.target = landing
  if (writePlan(core, ctx, decision)) {
    replaceBody(core, ctx, decision)
    keepNonceOfTemplate(core, ctx, decision)
  }
  if (isExpired && verdict !== 'leave') ctx.response.status = 401
}

function withhold(ctx: Context): void {
  if (decisions.get(ctx)?.plan.verdict === 'fall back') ctx.status = WITHHELD
}

/** Under Trusted Types only htmx may parse a body, so only its tasks tell whether a selection has found anything. */
const turnsOutBlank = ({ plan: { landing, values }, exchange }: Decision, { tasks }: SwapDetail): boolean =>
  !!landing &&
  !!values.fallback &&
  !values.template &&
  !obeysRetarget(exchange) &&
  !tasks.some(({ target, fragment }) => target && fragment.hasChildNodes())

/** `htmx.swap()` and other extensions come here too, with no request behind them. */
function onSwap(core: Core4, detail: SwapDetail): void {
  const { ctx, tasks } = detail
  const decision = decisions.get(ctx)
  if (!decision) return
  if (turnsOutBlank(decision, detail)) decision.plan = fallingBack(decision.plan)
  const { plan } = decision
  if (plan.verdict === 'fall back' || isHarmful(core, ctx, decision)) swapNothing(detail)
  aimAtTarget(plan.route, core, detail)
  if (hasEffects(plan)) tasks.unshift(effectsTask(() => applyEffects(decision, requestOf(core, ctx))))
  tasks.unshift(...(plan.values.clear ?? []).flatMap(clearingTasks))
}

async function finish(core: Core4, ctx: Context): Promise<void> {
  const request = requestOf(core, ctx)
  const failure = failureOf(ctx)
  const decision = decisions.get(ctx)
  if (failure) await routeFailure(core, ctx, failure)
  else if (ctx.status === WITHHELD) await swapOurselves(core, blankCopyOf(ctx), decision!)
  const status = endedInTransit(ctx) ? undefined : (decision?.plan.outcome ?? ctx.response?.status)
  finishRequest(request, failure ?? status)
}

/** htmx fires no `htmx:after:swap` for a failed connection, and handlers count on that. */
function muteIfNothingSwapped(event: CustomEvent<Detail>): void {
  const { response, swap } = event.detail.ctx
  if (response === NO_RESPONSE && swap === 'none') event.stopImmediatePropagation()
}

async function routeFailure(core: Core4, ctx: Context, failure: Failure): Promise<void> {
  const decision = decideOnFailure(core, ctx, failure)
  const copy = { ...blankCopyOf(ctx), response: { status: 0 } }
  report(ctx, decision)
  if (decision.plan.verdict === 'swap') {
    copy.swap = ctx.swap
    writePlan(core, copy, decision)
    replaceBody(core, copy, decision)
    copy.push = 'false'
  } else if (!hasWorkBesideSwap(decision.plan)) return
  copy.response = NO_RESPONSE
  listenFirst(core, 'htmx:after:swap', muteIfNothingSwapped)
  await swapOurselves(core, copy, decision)
}
