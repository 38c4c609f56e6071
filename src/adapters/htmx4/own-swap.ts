// Our own changes to the page. They join htmx's swap tasks, so that they are cancelled or delayed with the swap. We
// start a swap ourselves after a failed connection, and for a response that we keep from htmx.
import { logError } from '../../htmx/name.js'
import { applyEffects } from '../../page/apply.js'
import type { Plan } from '../../plan/plan.js'
import { requestOf } from './requests.js'
import type { Context, Core4, SwapTask } from './types.js'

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

/**
 * `delete` is the only style that changes the page without a settle event, which a page might mistake for a success.
 */
const deleting = (target: Node): SwapTask => ({ target, fragment: new DocumentFragment(), swapSpec: 'delete' })

export const clearingTasks = ({ values }: Plan): SwapTask[] =>
  (values.clear ?? []).flatMap((element) => [...element.childNodes].map(deleting))

/**
 * No hook runs between the swap event and the swap. So our effects join the tasks, as the deletion of a stand-in whose
 * `removeChild` runs them.
 */
export function effectsTask(run: () => void): SwapTask {
  const parent = Object.assign(document.createElement('div'), { removeChild: run })
  return deleting(parent.appendChild(document.createElement('div')))
}
