// A modal makes the rest of the page inert, popovers included. So a message moves into the topmost modal, and a comment
// marks its own place.
import { closest, contains, matches } from '../lookup/tree.js'
import { isDialog, isModal, isShown, show, supportsModalSelector } from './visibility.js'

/** A framework's modal, such as Bootstrap's, traps the keyboard and screen readers just as a `<dialog>` does. */
const modalSelector = (): string => `${supportsModalSelector() ? 'dialog:modal' : 'dialog[open]'}, [aria-modal=true]`

export const MAY_BE_MODAL = 'dialog, [aria-modal]'

type Point = [x: number, y: number]

const CORNER: Point = [0, 0]

const moves = new WeakMap<Element, { modal: Element; marker: Comment }>()

/** The middle of the part of the element that is in the viewport. */
function middleOf(element: Element): Point {
  const { left, right, top, bottom } = element.getBoundingClientRect()
  return [(Math.max(left, 0) + Math.min(right, innerWidth)) / 2, (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2]
}

/**
 * No API lists modals in stacking order, or says that one has slid out of view. So this checks what a click would hit.
 */
function topmostModal(message: Element, candidates: Element[]): Element | undefined {
  const isOutside = (element: Element): boolean => !contains(message, element)
  const selector = modalSelector()
  const modals = candidates.filter(
    (one) => matches(one, selector) && isOutside(one) && one.checkVisibility?.() !== false,
  )
  if (!modals.length) return
  /** The modals at a point of the viewport, the topmost first. */
  function modalsAt([x, y]: Point): Element[] {
    const hits = document.elementsFromPoint(x, y).filter(isOutside)
    return hits.map((hit) => closest(hit, selector)).filter((modal) => modal !== null)
  }
  // A modal whose children are all fixed has no size, but its backdrop covers the corner.
  const stacks = [CORNER, ...modals.map(middleOf)].map(modalsAt)
  const isCovered = (modal: Element): boolean => stacks.some((stack) => stack.includes(modal) && stack[0] !== modal)
  const tops = stacks.flatMap((stack) => stack.slice(0, 1))
  return [...modals.filter(isModal), ...tops].filter((modal) => !isCovered(modal)).pop()
}

/**
 * Moving a popover closes it and drops the focus, so this restores both. A message that was removed along with its
 * modal is shown again too.
 */
function move(message: Element, put: () => void): void {
  const wasShown = isShown(message) || !message.isConnected
  const focused = document.activeElement as HTMLElement
  put()
  if (wasShown) show(message)
  if (contains(message, focused)) focused.focus()
}

/** Returns whether the message had been moved into a modal. */
export function moveBack(message: Element): boolean {
  const { modal, marker } = moves.get(message) ?? {}
  if (!marker) return false
  moves.delete(message)
  move(message, () => {
    // If a swap removed the marker, it meant to remove the message too. A morph may since have put the message back by
    // its id.
    if (message.parentNode === modal) message.remove()
    marker.replaceWith(message)
  })
  return true
}

/** `candidates` has at least every element that matches `MAY_BE_MODAL`. */
export function moveIntoTopmostModal(message: Element, candidates: Element[]): void {
  // A modal `<dialog>` opens on top of other modals by itself.
  if (isDialog(message)) return
  const modal = topmostModal(message, candidates)
  const marker = moves.get(message)?.marker
  if (marker?.isConnected && message.parentNode === modal) return
  moveBack(message)
  if (!modal || !message.isConnected || !isShown(message) || contains(modal, message)) return

  const home = new Comment()
  message.before(home)
  moves.set(message, { modal, marker: home })
  move(message, () => modal.append(message))
  message.scrollIntoView({ block: 'nearest' })
}
