// Additions to the list of changes that htmx 4 is about to make. What is in that list is cancelled with the swap.
import type { Plan } from '../../plan/plan.js'
import type { SwapTask } from './types.js'

/** Of the styles that do anything, only `delete` fires no settle event, which a page might take for a success. */
const deleting = (target: Node): SwapTask => ({ target, fragment: new DocumentFragment(), swapSpec: 'delete' })

export const clearingTasks = ({ values }: Plan): SwapTask[] =>
  (values.clear ?? []).flatMap((element) => [...element.childNodes].map(deleting))

/** No hook comes between the swap event and the swap, so our effects wait in the list, as the removal of a stand-in. */
export function effectsTask(run: () => void): SwapTask {
  const parent = Object.assign(document.createElement('div'), { removeChild: run })
  return deleting(parent.appendChild(document.createElement('div')))
}
