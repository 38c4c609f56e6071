// Hiding a message that has the focus would leave a keyboard user at the top of the page. This moves the focus back
// instead.
import { contains, methodsOf } from '../../lookup/tree.js'

type ByMessage = WeakMap<Element, WeakRef<object>>

const cameFrom: ByMessage = new WeakMap()
const sources: ByMessage = new WeakMap()

function noteFocus(this: Element, event: Event): void {
  const from = (event as FocusEvent).relatedTarget as Node | null
  if (from && !contains(this, from)) cameFrom.set(this, new WeakRef(from))
}

export function watchFocus(message: Element, source: Element): void {
  sources.set(message, new WeakRef(source))
  message.addEventListener('focusin', noteFocus)
}

function takesFocus(element?: HTMLElement): boolean {
  if (element) methodsOf(element).focus.call(element, { preventScroll: true })
  return document.activeElement === element
}

/** Moves the focus to where it came from, or else to the element that made the request. */
export function giveFocusBack(message: Element): void {
  const candidates = [cameFrom.get(message)?.deref(), sources.get(message)?.deref()] as (HTMLElement | undefined)[]
  // htmx 4 has yet to enable the elements that it disabled for the request.
  queueMicrotask(() => candidates.some(takesFocus))
}

/** Call this just before the message is hidden. */
export function releaseFocus(message: Element): void {
  if (contains(message, document.activeElement!)) giveFocusBack(message)
  cameFrom.delete(message)
}
