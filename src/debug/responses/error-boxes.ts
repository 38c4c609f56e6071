// Checks the element that a real error was swapped into.
import { isError } from '../../lookup/outcome.js'
import { closest, contains, parentOf } from '../../lookup/tree.js'
import { messageFor } from '../../page/fallback.js'
import { addsToTarget, styleOf } from '../../plan/swap-style.js'
import { findingFor } from '../finding.js'
import { labelOf } from '../markup.js'
import type { ResponseCheck } from './observed.js'
import { canBeSeen } from './reaction.js'

/** For each source, the box that shows its latest error, and that error's text. */
const shownErrors = new WeakMap<Element, { box: WeakRef<Element>; words: string }>()

export const checkErrorStays: ResponseCheck = async ({ exchange, plan, reaction }) => {
  const { source, target } = exchange
  const earlier = shownErrors.get(source)
  const { errorTarget, values } = plan
  shownErrors.delete(source)
  // If a swap rule adds each error to a list, the errors are meant to stay.
  if (errorTarget && !messageFor(plan) && !addsToTarget(styleOf(values.swap))) {
    const shown = { box: new WeakRef(errorTarget), words: '' }
    shownErrors.set(source, shown)
    const noteWords = (): string => (shown.words = errorTarget.textContent.trim())
    const observer = new MutationObserver(noteWords)
    observer.observe(errorTarget, { subtree: true, childList: true, characterData: true })
    await reaction
    return void observer.disconnect()
  }

  const box = earlier?.box.deref()
  const words = earlier?.words
  const successTarget = values.target ?? target
  if (isError(plan.outcome) || !box || !words || !successTarget || contains(successTarget, box)) return
  await reaction
  if (!canBeSeen(box) || box.textContent.trim() !== words) return
  const id = box.getAttribute('id')
  return {
    kind: 'error-stays',
    element: source,
    cause: `The error in ${labelOf(box)} is still on show after ${labelOf(source)} has succeeded.`,
    fix: id ? `Add hx-clear-2xx="#${id}".` : 'Add hx-clear-2xx, with the selector of its target rule.',
  }
}

/** For each box, the first thing that its latest error added. */
const latestErrors = new WeakMap<Element, Promise<Node | undefined>>()

export const checkPileUp: ResponseCheck = async ({ exchange, plan, reaction }) => {
  const { errorTarget: box, rule, values } = plan
  const style = exchange.usualSwapStyle()
  if (!box || !rule || values.swap || exchange.chosenSwap || !addsToTarget(style)) return
  const holder = /^(beforebegin|afterend|before|after)$/.test(style) ? parentOf(box) : box
  const earlier = latestErrors.get(box)
  const latest = reaction.then(({ additions }) => additions.find(({ target }) => target === holder)?.addedNodes[0])
  latestErrors.set(box, latest)
  await reaction
  if (!(await earlier)?.isConnected) return
  const cause = `piles errors up: hx-swap="${style}" on ${labelOf(exchange.source)} keeps the earlier ones.`
  return findingFor(rule, 'errors-pile-up', cause, `Add hx-swap-${rule.pattern}="innerHTML".`)
}

export const checkClosedDialog: ResponseCheck = async ({ exchange, plan, reaction }) => {
  const { errorTarget, rule } = plan
  await reaction
  const dialog = errorTarget && closest(errorTarget, 'dialog:not([open])')
  // The user may have closed the dialog that the request came from, or that is the message.
  if (!dialog || !rule || contains(dialog, exchange.source) || messageFor(plan)) return
  const id = dialog.getAttribute('id')
  return findingFor(
    rule,
    'target-in-closed-dialog',
    `has put the error in ${labelOf(dialog)}, which is closed.`,
    `${id ? 'Add' : 'Give it an id, and add'} hx-fallback-${rule.pattern}="#${id ?? 'that-id'}", which opens it.`,
  )
}
