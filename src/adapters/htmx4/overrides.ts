// Writes a plan into the context that htmx 4 is about to use for its swap.
import { contentFor, replacesBody } from '../../page/replacement-body.js'
import type { Plan } from '../../plan/plan.js'
import { listenFirst } from './extension.js'
import { requestOf } from './requests.js'
import { handlingOf, shieldFromStatusHandling, swapInto } from './routing.js'
import type { Context, Core4 } from './types.js'

/** Returns whether htmx will swap. A status that `noSwap` lists is swapped only if it is routed. */
export function writePlan(core: Core4, ctx: Context, plan: Plan): boolean {
  const { swap, select, 'push-url': push } = plan.values
  // htmx updates history even for a response that it does not swap. A rule may prevent that update, but must not cause
  // one.
  if (push === 'false') ctx.push = ctx.replace = 'false'
  if (plan.action === 'swap') swapInto(plan.target!, core, ctx)
  else if (plan.action !== 'leave' || handlingOf(core, ctx) === false) return false
  if (swap) ctx.swap = swap
  if (push) ctx.push = push
  if (select) ctx.select = select === 'unset' ? '' : select
  return true
}

export function replaceBody(core: Core4, ctx: Context, plan: Plan): void {
  if (!replacesBody(plan)) return
  ctx.text = contentFor(plan, requestOf(core, ctx)).html
  ctx.select = ctx.selectOOB = ctx.hx.reselect = ''
  shieldFromStatusHandling(ctx, 'select')
}

/**
 * hx-csp removes the page's nonce from a response. A template is the page's own markup, so we put its text back
 * afterwards.
 */
export function keepNonceOfTemplate(core: Core4, ctx: Context, plan: Plan): void {
  const { text } = ctx
  if (plan.values.template) listenFirst(core, 'htmx:after:request', () => (ctx.text = text), true)
}
