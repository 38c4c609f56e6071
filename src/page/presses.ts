// What the user's clicks mean for the failures: Try again, or a change of mind.
import { noteOpenParts } from '../failures/holding.js'
import { failures, failuresInMessages, hasOpenRequests } from '../failures/list.js'
import { noteClick } from '../failures/neighbours.js'
import { retryAll } from '../failures/retry.js'
import { closest, isElement, placeOf, queryAll } from '../lookup/tree.js'
import { moveFocusTo, placesUpFrom } from '../messages/focus.js'
import { dismissWithoutPopovers } from '../messages/without-popovers.js'
import { elementOf } from '../requests/sent-request.js'
import { elementActedOn, noteUserEvent } from '../requests/user-input.js'
import { drawList, drawNextFrame, isInMessage, visibleMessages } from './draw.js'
import { retryButtonSelector, TICKET } from './retry-buttons.js'

/** A keyboard user's button has gone with its template. The focus goes to its successor, or else to the source. */
async function retryFromTemplate(button: Element): Promise<void> {
  const failure = [...failures].find(({ ticket }) => ticket === button.getAttribute(TICKET))
  if (!failure) return
  const places = button === document.activeElement && placesUpFrom(elementOf(failure) ?? button)
  await retryAll([failure], drawList)
  const isWaiting = button === document.activeElement && !button.hasAttribute('hidden')
  if (!places || isWaiting || ![button, document.body].includes(document.activeElement!)) return
  const successor = [...failures].find(({ firstSentAt }) => firstSentAt === failure.firstSentAt)
  moveFocusTo([...queryAll(document, `[${TICKET}="${successor?.ticket}"]`).map(placeOf), ...places])
}

const stopPropagation = (event: Event): void => event.stopPropagation()

function onRetryClick(event: MouseEvent, button: Element): void {
  // The click must not submit a form around the button, or trigger an htmx element around it.
  event.preventDefault()
  button.addEventListener('click', stopPropagation, { once: true })
  // By the second click of a double click, the retry may already have failed again.
  if (event.detail > 1) return
  if (button.hasAttribute(TICKET)) void retryFromTemplate(button)
  else if (isInMessage(button)) void retryAll(failuresInMessages(), drawList)
}

/** A custom element may have a retry button in its shadow root, or may be one itself. */
const retryButtonAround = (nodes: unknown[]): Element | null | undefined =>
  [...new Set(nodes)]
    .filter(isElement)
    .map((element) => closest(element, retryButtonSelector()))
    .find(Boolean)

export function onUserEvent(event: Event): void {
  const gestureAt = noteUserEvent(event)
  drawNextFrame()
  if (!['pointerdown', 'keydown', 'click'].includes(event.type)) return
  const isClick = event.type === 'click'
  const element = elementActedOn(event)
  const retryButton = retryButtonAround([element, event.target])
  if (retryButton && isClick) onRetryClick(event as MouseEvent, retryButton)
  if (retryButton || !hasOpenRequests()) return
  if (isClick) dismissWithoutPopovers(element, [...visibleMessages.keys()])
  if (element && isInMessage(element)) return
  noteOpenParts(gestureAt)
  if (isClick) noteClick(element, gestureAt)
}
