// Writes a plan into the context that htmx 4 is about to swap by.
import { contentFor, replacesBody } from '../../effects/replacement-body.js'
import type { Plan } from '../../plan/plan.js'
import { listenFirst } from './events.js'
import { requestOf } from './requests.js'
import { handlingOf, shieldFromStatusHandling, swapInto } from './routing.js'
import type { Context, Core4 } from './types.js'

/** Returns whether there will be a swap to shape. Only routing makes htmx swap what `noSwap` drops. */
export function writePlan(core: Core4, ctx: Context, plan: Plan): boolean {
  const { swap, select, 'push-url': push } = plan.values
  // htmx updates history even for a response that it drops. A rule may stop that, but not start it.
  if (push === 'false') ctx.push = ctx.replace = 'false'
  if (plan.action === 'swap') swapInto(plan.target!, core, ctx, plan.exchange)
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

/** hx-csp takes the page's nonce out of the text, as it must for a response. A template is the page's own markup. */
export function keepNonceOfTemplate(core: Core4, ctx: Context, plan: Plan): void {
  const { text } = ctx
  if (plan.values.template) listenFirst(core, 'htmx:after:request', () => (ctx.text = text), true)
}
