// The swaps that we start ourselves, for what htmx 4 would not swap or must not.
import { complain } from '../../htmx/name.js'
import { hasEffects } from '../../effects/apply.js'
import type { Plan } from '../../plan/plan.js'
import type { Context, Core4 } from './types.js'

/** For each context that is about to be swapped. */
export const plans = new WeakMap<Context, Plan>()

export const hasWorkBesideSwap = (plan: Plan): boolean => !!plan.values.clear || hasEffects(plan)

/** It changes nothing until a plan is written into it. */
export const blankCopyOf = (ctx: Context): Context => ({
  ...ctx,
  request: { ...ctx.request, anchor: '' },
  hx: {},
  text: '',
  swap: 'none',
  select: '',
  selectOOB: '',
  push: 'false',
  replace: 'false',
})

/** Even with nothing to insert this fires the swap event, which listeners may cancel and hx-pending waits for. */
export function swapOurselves({ htmx }: Core4, copy: Context, plan: Plan): Promise<void> {
  plans.set(copy, plan)
  return htmx.swap(copy).catch((error: unknown) => complain(`${error}`))
}
