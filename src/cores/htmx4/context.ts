// Writes a plan into the context that htmx 4 is about to swap by.
import type { Content } from '../../effects/content.js'
import type { Plan } from '../../plan/plan.js'
import type { Context } from './types.js'

/** `isDropped` says that htmx by itself would swap nothing. */
export function writePlan(ctx: Context, plan: Plan, content: Content | undefined, isDropped: boolean): void {
  const { target, swap, select, template, 'push-url': push } = plan.values
  // htmx updates history even for a response that it drops. A rule may stop that, but not start it.
  if (push === 'false') ctx.push = ctx.replace = 'false'
  if (isDropped && plan.verdict !== 'swap') return

  if (target) {
    ctx.target = target
    ctx.hx.retarget = ''
  }
  if (swap) ctx.swap = swap
  if (isDropped) shieldFromStatusHandling(ctx, 'swap')
  if (push) ctx.push = push
  if (select) ctx.select = select === 'unset' ? '' : select
  if (content) ctx.text = content.html
  if (template || plan.isLiteral) {
    ctx.select = ctx.selectOOB = ctx.hx.reselect = ''
    shieldFromStatusHandling(ctx, 'select')
  }
}

/** htmx 4 applies `noSwap` and `hx-status:` after every hook. This lets listeners and headers write a key, but not that. */
function shieldFromStatusHandling(ctx: Context, key: 'swap' | 'select'): void {
  let value = ctx[key]
  Object.defineProperty(ctx, key, {
    get: () => value,
    set(written: string): void {
      if (ctx.status !== 'response received') value = written
    },
  })
}

/** A copy for a swap of our own, which changes nothing until a plan is written into it. */
export const blankCopyOf = (ctx: Context): Context => ({
  ...ctx,
  request: { ...ctx.request, anchor: undefined },
  hx: {},
  text: '',
  swap: 'none',
  select: '',
  selectOOB: '',
  push: 'false',
  replace: 'false',
})
