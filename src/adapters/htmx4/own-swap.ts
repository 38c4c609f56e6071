// The changes that we start ourselves, for what htmx 4 would not swap or must not.
import { applyEffects } from '../../effects/apply.js'
import { logError } from '../../htmx/name.js'
import type { Plan } from '../../plan/plan.js'
import { requestOf } from './requests.js'
import { clearingTasks } from './tasks.js'
import type { Context, Core4 } from './types.js'

/** For each context that is about to be swapped. */
export const plans = new WeakMap<Context, Plan>()

/** It changes nothing until a plan is written into it. */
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

/** Even with nothing to insert this fires the swap event, which listeners may cancel and hx-pending waits for. */
export function swapOurselves({ htmx }: Core4, copy: Context, plan: Plan): Promise<void> {
  const { history } = htmx.config
  plans.set(copy, plan)
  // Any swap would mark `history.state` as htmx's own, which it does before it first waits.
  htmx.config.history = false
  const swapped = htmx.swap(copy)
  htmx.config.history = history
  return swapped.catch((error: unknown) => logError(`${error}`))
}

export function applyWithoutSwap(core: Core4, ctx: Context, plan: Plan): void {
  for (const task of clearingTasks(plan)) void core.api.insertContent(task)
  applyEffects(plan, requestOf(core, ctx))
}
