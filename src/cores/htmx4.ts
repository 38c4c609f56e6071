// The adapter for `htmx.registerExtension`: htmx 4.
import { makePlan } from '../plan.js'
import { complain, NAME } from '../report.js'
import { patternsFor, type Outcome } from '../status.js'
import type { Api, Context, Extension, Htmx4, SwapTask } from './htmx4-types.js'

export const extendHtmx4 = (htmx: Htmx4): void => {
  let api: Api

  /** Writes the plan into the context. `dropped` says that the core by itself would swap nothing. */
  const route = (source: Element, ctx: Context, outcome: Outcome, dropped: boolean): void => {
    const { hx } = ctx
    if (ctx.request.headers['HX-History-Restore-Request'] || hx.redirect || hx.location || hx.refresh === 'true') return

    const plan = (ctx[NAME] = makePlan(htmx, {
      source,
      outcome,
      established: !hx.retarget || htmx.find(source, hx.retarget),
      hasRetargetHeader: hx.retarget,
      // htmx.ajax makes up an event without a type, unless it is given one.
      namesTarget: () =>
        ctx.target !== source || ctx.event || !ctx.sourceEvent.type || api.attributeValue(source, 'hx-target'),
      resolve: (from, selector) => htmx.find(from, selector),
    }))
    const swap = hx.reswap || plan.swap || ctx.swap

    // The core updates history even for a response that it drops. A rule may stop that, but not start it.
    if (plan['push-url'] === 'false') ctx.push = ctx.replace = 'false'
    if (dropped && !plan.routed) return

    ctx.swap = swap
    // The core has yet to apply noSwap, which writes `none` here.
    if (dropped) Object.defineProperty(ctx, 'swap', { get: () => swap, set() {} })
    ctx.push = plan['push-url'] || ctx.push
    if (plan.select) ctx.select = plan.select === 'unset' ? '' : plan.select
    if (plan.template) {
      ctx.text = plan.template.innerHTML
      ctx.selectOOB = hx.reselect = ''
    }
    if (plan.target) {
      ctx.target = plan.target
      hx.retarget = ''
    }
  }

  const extension: Extension = {
    init(coreApi: Api): void {
      api = coreApi
    },

    htmx_after_request(source: Element, { ctx }: { ctx: Context }): void {
      // The core goes by the first of 404, 40x and 4xx that either noSwap or an hx-status: attribute has.
      const isNoSwap = (pattern: string | undefined): boolean => `${htmx.config.noSwap}`.includes(pattern!)
      const deciding = patternsFor(ctx.response.status, 'x').find(
        (pattern) => isNoSwap(pattern) || api.attributeValue(source, `hx-status:${pattern}`),
      )
      route(source, ctx, ctx.response.status, isNoSwap(deciding))
    },

    htmx_before_swap(_source: Element, { ctx, tasks }: { ctx: Context; tasks: SwapTask[] }): boolean {
      const plan = ctx[NAME] || {}
      // A rule outranks the `target:` modifier, unless hx-status: or a listener has outranked the rule.
      if (tasks[0]?.type === 'main' && ctx.target === plan.target) tasks[0].target = plan.target!
      // As tasks of the core's, these are cancelled with the swap.
      for (const target of plan.clear || [])
        tasks.unshift({ target, fragment: new DocumentFragment(), swapSpec: 'innerHTML' })
      // Left to the core, this error would replace the ordinary target, which is often the form.
      return !(plan.voided && !plan.routed && ctx.response.status >= 400)
    },

    // Not htmx:error, which misses a body cut short in Firefox: that comes as an AbortError, though nothing aborted.
    htmx_finally_request(source: Element, { ctx }: { ctx: Context }): void {
      const failedInTransit = /^error/.test(ctx.status) && ctx.fetch && ctx.text === undefined
      const failure: unknown = failedInTransit && (ctx.request.signal.reason || 'network')
      if (failure !== 'network' && failure !== 'timeout') return

      const failed: Context = { ...ctx, hx: {}, response: { status: 0 }, text: '' }
      route(source, failed, failure, true)
      failed.push = failed.replace = 'false'
      // For clearing alone. A routed swap withstands this, as it does noSwap.
      failed.swap = 'none'
      if (failed[NAME]?.routed || failed[NAME]?.clear) void htmx.swap(failed)
    },
  }

  // The core refuses a second copy just as it does a name that is not approved. The mark tells them apart.
  if (!htmx[NAME] && htmx.registerExtension(NAME, extension) === false) complain('not in htmx.config.extensions')
  htmx[NAME] = true
}
