// The adapter for htmx 4.
import { reportProblems } from '../../effects/report.js'
import { patternsFor, type Outcome } from '../../lookup/outcome.js'
import { makePlan, type Plan } from '../../plan/plan.js'
import { complain, NAME } from '../../setup/name.js'
import { coreOf } from '../core.js'
import type { Api, Context, Detail, Htmx4, SwapTask } from './types.js'

/** Marks an htmx that has been offered the extension. A second copy of our script would not share a WeakSet. */
const OFFERED = Symbol.for(NAME)

/** htmx 4 applies `noSwap` after our last hook, by writing `none` here. */
function withstandNoSwap(ctx: Context): void {
  const { swap } = ctx
  Object.defineProperty(ctx, 'swap', { get: () => swap, set() {} })
}

export function extendHtmx4(htmx: Htmx4): void {
  let api: Api
  const core = coreOf(htmx, (from, selector) => htmx.find(from, selector))
  const plans = new WeakMap<Context, Plan>()

  /** Writes the plan into the context. `isDropped` says that htmx by itself would swap nothing. */
  function route(source: Element, ctx: Context, outcome: Outcome, isDropped: boolean): void {
    const { hx } = ctx
    if (ctx.request.headers['HX-History-Restore-Request'] || hx.redirect || hx.location || hx.refresh === 'true') return

    const plan = makePlan({
      core,
      source,
      outcome,
      target: hx.retarget ? (htmx.find(source, hx.retarget) as Element) : (ctx.target ?? source),
      hasRetargetHeader: !!hx.retarget,
      // htmx.ajax makes up an event without a type, unless it is given one.
      namesTarget: () =>
        ctx.target !== source || !!ctx.event || !ctx.sourceEvent.type || !!api.attributeValue(source, 'hx-target'),
      canUnselect: () => true,
    })
    const { target, swap, select, template, 'push-url': push } = plan.values
    plans.set(ctx, plan)
    reportProblems(plan, source)

    // htmx updates history even for a response that it drops. A rule may stop that, but not start it.
    if (push === 'false') ctx.push = ctx.replace = 'false'
    if (isDropped && plan.verdict === 'leave') return

    ctx.swap = hx.reswap || swap || ctx.swap
    if (isDropped) withstandNoSwap(ctx)
    ctx.push = push ?? ctx.push
    if (select) ctx.select = select === 'unset' ? '' : select
    if (template) {
      ctx.text = template.innerHTML
      ctx.select = ctx.selectOOB = hx.reselect = ''
    }
    if (target) {
      ctx.target = target
      hx.retarget = ''
    }
  }

  const extension = {
    init(coreApi: Api): void {
      api = coreApi
    },

    htmx_after_request(source: Element, { ctx }: Detail): void {
      // htmx goes by the first of 404, 40x and 4xx that either noSwap or an hx-status: attribute has.
      const noSwap = htmx.config.noSwap.map(String)
      const deciding = patternsFor(ctx.response.status, 'x').find(
        (pattern) => noSwap.includes(pattern) || api.attributeValue(source, `hx-status:${pattern}`),
      )
      route(source, ctx, ctx.response.status, noSwap.includes(deciding!))
    },

    htmx_before_swap(_source: Element, { ctx, tasks }: Detail & { tasks: SwapTask[] }): boolean {
      const plan = plans.get(ctx)
      if (!plan) return true
      const { target, clear = [] } = plan.values
      // A rule outranks the `target:` modifier, unless hx-status: or a listener has outranked the rule.
      if (target && tasks[0]?.type === 'main' && ctx.target === target) tasks[0].target = target
      // As tasks of htmx's, these are cancelled with the swap.
      for (const element of clear) {
        tasks.unshift({ target: element, fragment: new DocumentFragment(), swapSpec: 'innerHTML' })
      }
      // Left to htmx, this error would replace the ordinary target, which is often the form.
      return !(plan.isVoided && plan.verdict === 'leave' && ctx.response.status >= 400)
    },

    // Not htmx:error, which misses a body cut short in Firefox: that comes as an AbortError, though nothing aborted.
    htmx_finally_request(source: Element, { ctx }: Detail): void {
      const failedInTransit = ctx.status.startsWith('error') && ctx.fetch && ctx.text === undefined
      const failure: unknown = failedInTransit && (ctx.request.signal.reason || 'network')
      if (failure !== 'network' && failure !== 'timeout') return

      const failed: Context = { ...ctx, hx: {}, response: { status: 0 }, text: '' }
      route(source, failed, failure, true)
      failed.push = failed.replace = 'false'
      // For clearing alone. A routed swap withstands this, as it does noSwap.
      failed.swap = 'none'
      const plan = plans.get(failed)
      if (plan?.verdict === 'swap' || plan?.values.clear) void htmx.swap(failed)
    },
  }

  // htmx refuses a second copy just as it does a name that is not approved.
  if (OFFERED in htmx) return
  Object.assign(htmx, { [OFFERED]: true })
  if (htmx.registerExtension(NAME, extension) === false) complain('not in htmx.config.extensions')
}
