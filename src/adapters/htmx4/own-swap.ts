// The swaps that we start ourselves, for what htmx 4 would not swap or must not.
import { complain } from '../../core/name.js'
import { hasEffects } from '../../effects/index.js'
import type { Decision, Plan } from '../../plan/plan.js'
import type { Context, Core4 } from './types.js'

/** For each context that is about to be swapped. */
export const decisions = new WeakMap<Context, Decision>()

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
export function swapOurselves({ htmx }: Core4, copy: Context, decision: Decision): Promise<void> {
  decisions.set(copy, decision)
  return htmx.swap(copy).catch((error: unknown) => complain(`${error}`))
}
