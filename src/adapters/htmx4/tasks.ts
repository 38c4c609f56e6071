// Adds our changes to the list of swap tasks of htmx 4, so that they are cancelled or delayed with the swap.
import type { Plan } from '../../plan/plan.js'
import type { SwapTask } from './types.js'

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
