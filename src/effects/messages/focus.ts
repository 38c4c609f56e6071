// A message that is hidden with the focus in it would leave a keyboard user at the top of the page.
import { holds } from '../../lookup/tree.js'

type ByMessage = WeakMap<Element, WeakRef<object>>

const cameFrom: ByMessage = new WeakMap()
const sources: ByMessage = new WeakMap()

function noteFocus(this: Element, event: Event): void {
  const from = (event as FocusEvent).relatedTarget as Node | null
  if (from && !holds(this, from)) cameFrom.set(this, new WeakRef(from))
}

export function watchFocus(message: Element, source: Element): void {
  sources.set(message, new WeakRef(source))
  message.addEventListener('focusin', noteFocus)
}

function takesFocus(element?: HTMLElement): boolean {
  element?.focus({ preventScroll: true })
  return document.activeElement === element
}

/** Call it just before the message is hidden. */
export function giveFocusBack(message: Element): void {
  const candidates = [cameFrom, sources].map((kept) => kept.get(message)?.deref() as HTMLElement | undefined)
  cameFrom.delete(message)
  // htmx 4 has yet to enable what it disabled for the request.
  if (holds(message, document.activeElement!)) queueMicrotask(() => candidates.some(takesFocus))
}
