// Keeps up with the page: a swap may remove a failure's elements, bring its button back, or reuse it for another record.
import { hasLeftPage, isElement, queryAll } from '../lookup/tree.js'
import { markupOf } from '../requests/record.js'
import { isHeld } from './holding.js'
import { inFlight, resolveFailure, type Failure } from './list.js'
import { rowOf } from './neighbours.js'

const rowTextOf = (button: Element): string | undefined => rowOf(button)?.textContent.replace(/\s/g, '')

/** Call this before any swap, for a button that a redraw of its list may bring back. */
export function noteRow(failure: Failure): void {
  const { savesSomething, isPressed, button, states, source } = failure
  if (savesSomething && isPressed && !button && !states.size) failure.rowText = rowTextOf(source)
}

/** The button with the same request, in a row with the same text. */
function twinOf(failure: Failure): Element | undefined {
  const { source, markup, rowText } = failure
  const isTwin = (other: Element): boolean =>
    markupOf({ ...failure, source: other }) === markup && rowTextOf(other) === rowText
  return rowText === undefined ? undefined : queryAll(document, source.localName).find(isTwin)
}

/** Until the handlers have finished with the request, they may still be restoring a button's value. */
const isDisplaced = (failure: Failure): boolean =>
  hasLeftPage(failure.source) || (!inFlight.has(failure) && markupOf(failure, failure.button) !== failure.markup)

/** Nothing is sent without its element. A failure that loses it matters only for its message, or for a twin's mark. */
function giveUpSource(failure: Failure): void {
  const twin = twinOf(failure)
  // An element outside the page stands in, so that no test needs to know.
  const source = twin ?? document.createElement('i')
  // `send` holds the options of `htmx.ajax`, which may name elements.
  const origin = { ...failure.origin, send: undefined }
  Object.assign(failure, { source, sender: source, button: undefined, origin, isWithdrawn: true, isGone: !twin })
  if (!twin) Object.assign(failure, { roots: [], ownFields: [], values: [] })
}

/** A failure may stay for days, and must not keep what has left the page in memory. */
function releaseRemoved(failure: Failure): void {
  const { button, sender, action, event, states, takenOut } = failure
  const isRemoved = (node: unknown): boolean => isElement(node) && hasLeftPage(node)
  if (isRemoved(button)) failure.button = undefined
  if (isRemoved(sender)) failure.sender = failure.source
  if (isRemoved(action?.element)) action!.element = undefined
  if (isRemoved(event?.target) || isRemoved((event as SubmitEvent | undefined)?.submitter)) failure.event = undefined
  for (const fields of [states, takenOut]) for (const [field] of fields) if (isRemoved(field)) fields.delete(field)
  failure.roots = failure.roots.filter((root) => !isRemoved(root))
  failure.ownFields = failure.ownFields.filter((field) => !isRemoved(field))
}

export function followPage(failure: Failure): void {
  if (!failure.isGone && isDisplaced(failure)) giveUpSource(failure)
  // A change to the form counts even if it is undone later, so it is looked for each time.
  isHeld(failure)
  releaseRemoved(failure)
  if (failure.isGone && !failure.message && !inFlight.has(failure)) resolveFailure(failure)
}
