// Changes the page when htmx 4 will not: after a failed connection, and for a response that we keep from it.
import { logError } from '../../htmx/name.js'
import { applyEffects } from '../../page/apply.js'
import type { Plan } from '../../plan/plan.js'
import { requestOf } from './requests.js'
import { clearingTasks } from './tasks.js'
import type { Context, Core4 } from './types.js'

/** The plan for each context that is about to be swapped. */
export const plans = new WeakMap<Context, Plan>()

/** A copy of the context that swaps nothing until a plan is written into it. */
export const blankCopyOf = (ctx: Context): Context => ({
  ...ctx,
  request: { ...ctx.request, anchor: '' },
  hx: {},
  text: '',
  swap: 'none',
  select: '',
  selectOOB: '',
  transition: false,
})

/**
 * This fires the swap event even with nothing to insert, because listeners may cancel it and hx-pending waits for it.
 */
export function swapOurselves({ htmx }: Core4, copy: Context, plan: Plan): Promise<void> {
  const { history } = htmx.config
  plans.set(copy, plan)
  // `htmx.swap` would mark `history.state` as htmx's own. It does that synchronously, so history is off only for the
  // call.
  htmx.config.history = false
  const swapped = htmx.swap(copy)
  htmx.config.history = history
  return swapped.catch((error: unknown) => logError(`${error}`))
}

export function applyWithoutSwap(core: Core4, ctx: Context, plan: Plan): void {
  for (const task of clearingTasks(plan)) void core.api.insertContent(task)
  applyEffects(plan, requestOf(core, ctx))
}
