// The adapter for htmx 4. The hooks stand in the order in which a response passes through them.
import { contentFor } from '../../effects/content.js'
import { reportProblems } from '../../effects/events.js'
import { applyEffects, hasEffects } from '../../effects/index.js'
import { hideFromSnapshot, hideOutdated } from '../../effects/messages.js'
import { noteRequest, type SentRequest } from '../../effects/request.js'
import { isError, type Failure, type Outcome } from '../../lookup/outcome.js'
import { kindOf } from '../../plan/body.js'
import { makePlan, type Plan } from '../../plan/plan.js'
import { complain, NAME } from '../../setup/name.js'
import { coreOf } from '../core.js'
import { blankCopyOf, writePlan } from './context.js'
import { afterOtherExtensions, beforeHeadMerge } from './events.js'
import { exchangeOf, type Htmx4Exchange } from './exchange.js'
import { endedInTransit, failureOf, noteTimeout } from './failure.js'
import { labelOf, watchForTakeover } from './takeover.js'
import { aimAt, clearingTask, effectsTask } from './tasks.js'
import type { Api, Context, Detail, Htmx4, SwapSpec, SwapTask } from './types.js'

interface Decision {
  exchange: Htmx4Exchange
  plan: Plan
}

/** Marks an htmx that has been offered the extension. A second copy of our script would not share a WeakSet. */
const OFFERED = Symbol.for(NAME)

/** htmx swaps a response only while `ctx.status` is "issuing". With this in its place, the body is not even parsed. */
const WITHHELD = 'withheld'

const isHistoryRestore = ({ request }: Context): boolean => !!request.headers?.['HX-History-Restore-Request']

const leavesByHeader = ({ hx }: Context): boolean => !!(hx.redirect || hx.location) || hx.refresh === 'true'

/** Whether htmx must swap nothing. After a broken rule it would put an error in the ordinary target, often the form. */
const isWithheld = ({ plan, exchange }: Decision): boolean =>
  plan.verdict === 'fall back' ||
  (plan.isVoided && plan.verdict === 'leave' && isError(exchange.outcome) && !exchange.status.attribute)

const hasWorkBesideSwap = (plan: Plan): boolean => !!plan.values.clear || hasEffects(plan)

const requests = new WeakMap<Context, SentRequest>()

/** First asked for as the request is sent, unless our script loaded later than that. */
function requestOf(ctx: Context): SentRequest {
  const { sourceElement, sourceEvent } = ctx
  const isPoll = sourceEvent.type === 'every' || sourceEvent.type === 'load'
  const request = requests.get(ctx) ?? noteRequest(sourceElement, sourceEvent, isPoll)
  requests.set(ctx, request)
  return request
}

export function extendHtmx4(htmx: Htmx4): void {
  let api: Api
  const core = coreOf(htmx, (from, selector) => htmx.find(from, selector))
  /** For each context that is about to be swapped. */
  const decisions = new WeakMap<Context, Decision>()
  const takenOver = new WeakSet<Context>()
  /** htmx 4 sends a queued request although the response before it has replaced its source, as after a double click. */
  const sentAfterRemoval = new WeakSet<Context>()

  const extension = {
    init(coreApi: Api): void {
      api = coreApi
    },

    htmx_before_request(source: Element, { ctx }: Detail): void {
      if (isHistoryRestore(ctx)) return
      requestOf(ctx)
      if (!source.isConnected) sentAfterRemoval.add(ctx)
      if (!core.has.timeoutReason) noteTimeout(htmx, ctx)
      beforeHeadMerge(htmx, withholdHead)
      watchForTakeover(htmx, ctx, { isOurs: (raw) => isOurError(ctx, raw), onTaken: () => routeTakenOver(ctx) })
    },

    htmx_after_request(_source: Element, { ctx }: Detail): void {
      if (isHistoryRestore(ctx) || leavesByHeader(ctx) || takenOver.has(ctx)) return
      const decision = decideAndReport(ctx)
      const { plan, exchange } = decision
      decisions.set(ctx, decision)
      if (plan.isExpired && plan.verdict !== 'leave') ctx.response.status = 401
      if (plan.verdict === 'redirect') ctx.hx.redirect = plan.values.redirect
      if (plan.verdict === 'fall back') return

      const content = contentFor(plan, exchange)
      writePlan(ctx, plan, content, exchange.status.isDropped)
      // hx-csp takes the page's nonce out of the text, as it must for a response. A template is the page's own markup.
      if (plan.values.template && ctx.text === content!.html) {
        afterOtherExtensions(htmx, 'htmx:after:request', () => (ctx.text = content!.html))
      }
    },

    htmx_response_error(_source: Element, { ctx }: Detail): void {
      const decision = decisions.get(ctx)
      if (decision && isWithheld(decision)) ctx.status = WITHHELD
    },

    /** `htmx.swap()` and other extensions come here too, with no request behind them. */
    htmx_before_swap(_source: Element, { ctx, tasks }: Detail & { tasks: SwapTask[] }): void {
      const decision = decisions.get(ctx)
      if (!decision) return
      const { plan, exchange } = decision
      const { target, clear = [] } = plan.values
      // If the target has changed, hx-status: or a listener has outranked the rule.
      if (target && ctx.target === target) aimAt(target, tasks, !!api.attributeValue(ctx.sourceElement, 'hx-targets'))
      if (hasEffects(plan)) tasks.unshift(effectsTask(() => applyEffects(plan, exchange, requestOf(ctx))))
      tasks.unshift(...clear.map(clearingTask))
    },

    handle_swap(_style: string, _target: Element, _fragment: DocumentFragment, { run }: SwapSpec): boolean {
      run?.()
      return !!run
    },

    htmx_history_cache_before_save: hideFromSnapshot,

    /** Not `htmx:error`, which misses a body cut short in Firefox. */
    htmx_finally_request(_source: Element, { ctx }: Detail): void {
      if (!isHistoryRestore(ctx)) void finish(ctx)
    },
  }

  function decide(ctx: Context, outcome: Outcome = ctx.response.status): Decision {
    const exchange = exchangeOf(htmx, core, api, ctx, outcome)
    return { exchange, plan: makePlan(exchange) }
  }

  function decideAndReport(ctx: Context, outcome?: Outcome): Decision {
    const decision = decide(ctx, outcome)
    if (!sentAfterRemoval.has(ctx)) reportProblems(decision.plan, ctx.sourceElement)
    return decision
  }

  /** hx-head merges the <head> as the body arrives, so we must judge before we have it. An empty page stands in. */
  function withholdHead(event: Event): void {
    const { ctx } = (event as CustomEvent<Detail>).detail
    if (isHistoryRestore(ctx)) return
    const isJson = kindOf({ contentType: labelOf(ctx.response.raw!), text: '' }) === 'json'
    const decision = decide({ ...ctx, text: isJson ? '' : '<html>' })
    const { plan, exchange } = decision
    if (plan.verdict === 'redirect' || isWithheld(decision) || contentFor(plan, exchange)) event.preventDefault()
  }

  async function finish(ctx: Context): Promise<void> {
    const failure = failureOf(ctx)
    const decision = decisions.get(ctx)
    if (failure) await routeFailure(ctx, failure)
    else if (ctx.status === WITHHELD) await swapOurselves(ctx, blankCopyOf(ctx), decision!)
    // An abort is no outcome.
    else if (!ctx.response || endedInTransit(ctx)) return
    hideOutdated(requestOf(ctx), failure ?? decision?.plan.outcome ?? ctx.response.status)
  }

  async function routeFailure(ctx: Context, failure: Failure): Promise<void> {
    const decision = decideAndReport(ctx, failure)
    const { plan, exchange } = decision
    const copy = { ...blankCopyOf(ctx), response: { status: 0 } }
    if (plan.verdict === 'swap') {
      copy.swap = ctx.swap
      writePlan(copy, plan, contentFor(plan, exchange), false)
      copy.push = 'false'
    }
    if (plan.verdict === 'swap' || hasWorkBesideSwap(plan)) await swapOurselves(ctx, copy, decision)
  }

  function isOurError(ctx: Context, raw: Response): boolean {
    const { plan } = decide({ ...ctx, hx: {}, response: { raw, status: raw.status, headers: raw.headers } })
    return isError(plan.outcome) && (plan.verdict !== 'leave' || plan.isVoided)
  }

  /** The extension may swap many times by this context, so what must happen once is done apart. */
  function routeTakenOver(ctx: Context): void {
    takenOver.add(ctx)
    const decision = decideAndReport(ctx)
    writePlan(ctx, decision.plan, undefined, false)
    if (hasWorkBesideSwap(decision.plan)) void swapOurselves(ctx, blankCopyOf(ctx), decision)
  }

  /** Even with nothing to insert this fires the swap event, which listeners may cancel and hx-pending waits for. */
  function swapOurselves(ctx: Context, copy: Context, decision: Decision): Promise<void> {
    requests.set(copy, requestOf(ctx))
    decisions.set(copy, decision)
    return htmx.swap(copy).catch((error: unknown) => complain(`${error}`))
  }

  // htmx refuses a second copy just as it does a name that is not approved.
  if (OFFERED in htmx) return
  Object.assign(htmx, { [OFFERED]: true })
  if (htmx.registerExtension(NAME, extension) === false) complain('not in htmx.config.extensions')
}
