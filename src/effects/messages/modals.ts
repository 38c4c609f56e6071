// A modal makes all else inert, popovers too. So a message moves into the topmost one, and a marker keeps its place.
import { holds } from '../../lookup/tree.js'
import { isDialog, isShown, show } from './visibility.js'

/** A framework's modal, such as Bootstrap's, keeps the keyboard and a screen reader in just as a dialog does. */
const MODAL = 'dialog:modal, [aria-modal=true]'

const visits = new WeakMap<Element, { modal: Element; marker: Comment }>()

/** Nothing lists the modals in their order, but the backdrop of the topmost covers the page's corner. */
function topmostModal(): Element | undefined {
  const modals = [...document.querySelectorAll(MODAL)]
  if (!modals.length) return
  const atCorner = document.elementsFromPoint(0, 0).map((element) => element.closest(MODAL))
  return atCorner.find(Boolean) ?? modals.reverse().find((modal) => modal.matches('dialog:modal'))
}

/** Moving closes a popover and drops the focus. So does leaving the page with a modal, which is no dismissal. */
function move(message: Element, put: () => void): void {
  const wasShown = isShown(message) || !message.isConnected
  const focused = document.activeElement as HTMLElement
  put()
  if (wasShown) show(message)
  if (holds(message, focused)) focused.focus()
}

/** Returns whether it was away. */
export function bringHome(message: Element): boolean {
  const { modal, marker } = visits.get(message) ?? {}
  if (!marker) return false
  visits.delete(message)
  move(message, () => {
    // If a swap has taken the marker, it has taken the message. But a morph may have put that back by its id.
    if (message.parentNode === modal) message.remove()
    marker.replaceWith(message)
  })
  return true
}

export function bringWithinReach(message: Element): void {
  // A dialog goes on top by itself.
  if (isDialog(message)) return
  const modal = topmostModal()
  const marker = visits.get(message)?.marker
  if (marker?.isConnected && message.parentNode === modal) return
  bringHome(message)
  if (!modal || !message.isConnected || !isShown(message) || holds(modal, message) || holds(message, modal)) return

  visits.set(message, { modal, marker: message.parentNode!.insertBefore(new Comment(), message) })
  move(message, () => modal.append(message))
  message.scrollIntoView({ block: 'nearest' })
}
