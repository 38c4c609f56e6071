// Edits the list of insertions that htmx 4 is about to make. What is in that list is cancelled with the swap.
import { NAME } from '../../setup/name.js'
import type { SwapTask } from './types.js'

/** Sends the main content to one element, whatever the `target:` modifier and the hx-targets extension say. */
export function aimAt(target: Element, tasks: SwapTask[], hasManyTargets: boolean): void {
  const [main, ...copies] = tasks.filter(({ type }) => type === 'main')
  if (!main) return
  main.target = target
  // hx-targets makes copies of the main task, either before this hook or after it.
  for (const copy of copies) tasks.splice(tasks.indexOf(copy), 1)
  if (hasManyTargets) main.type = 'partial'
}

export const clearingTask = (target: Element): SwapTask => ({
  target,
  fragment: new DocumentFragment(),
  swapSpec: 'innerHTML',
})

/** No hook comes between the swap event and the swap, so our effects wait in the list, under a style of our own. */
export const effectsTask = (run: () => void): SwapTask => ({
  target: document.createElement('div'),
  fragment: new DocumentFragment(),
  swapSpec: { style: NAME, run },
})
