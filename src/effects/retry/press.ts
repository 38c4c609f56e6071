// Retries an edited form by its own button, so that the page's handlers run and the server gets what Save would send.
import { takesInput } from '../../lookup/fields.js'
import { attributeOf } from '../../lookup/names.js'
import { hasLeftPage, isForm, matches } from '../../lookup/tree.js'
import { tick } from '../requests/clock.js'
import { onBehalfOfRetry } from '../requests/handlers.js'
import type { Retry, SentRequest } from '../requests/sent-request.js'
import { latestActionAt } from '../requests/user-input.js'

/** Under `once` or a filter, htmx may ignore a second press. The browser would then submit the form by itself. */
const FIRES_UNRELIABLY = /\bonce\b|\[/

const presses = new WeakMap<Element, { retry: Retry; at: number }>()

function elementToPress({ core, source, origin }: SentRequest): Element | undefined {
  // A click on a checkbox or a switch would undo the change that failed.
  if (!origin.press || origin.purpose === 'edit') return
  if (FIRES_UNRELIABLY.test(attributeOf(source, 'trigger', core.htmx.config))) return
  const button = origin.actedOn?.deref()
  // A custom element submits its form by a button that it removes at once.
  if (!button || hasLeftPage(button)) return isForm(source) && origin.press === 'submit' ? source : undefined
  return takesInput(button) || matches(button, ':disabled') ? undefined : button
}

/** Returns false if there is nothing to press. */
export function press(retry: Retry): boolean {
  const element = elementToPress(retry.original)
  if (!element) return false
  presses.set(retry.original.source, { retry, at: tick() })
  onBehalfOfRetry(() => {
    if (isForm(element)) HTMLFormElement.prototype.requestSubmit.call(element)
    // An icon's SVG has no `click`.
    else element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }))
  })
  return true
}

/** The source's next request is the retry, even after a `delay:`, unless the user has acted first. */
export function takePressedRetry(source: Element): Retry | undefined {
  const pressed = presses.get(source)
  presses.delete(source)
  return pressed && latestActionAt() < pressed.at ? pressed.retry : undefined
}
