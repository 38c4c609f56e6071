// What pressing a retry button does.
import { innermostTargetOf } from '../../lookup/event-target.js'
import { ignoreCurrentAction } from '../requests/user-input.js'
import { allOf, retryButtonAround, updateButton, type Retriable } from './buttons.js'
import { repeatAll } from './repeat-all.js'
import { isBeingRetried } from './repeat.js'
import { focusKeeperFor, requestsByTicketOf, TICKET } from './templates.js'

const stopPropagation = (event: Event): void => event.stopPropagation()

export function onRetryClick(event: MouseEvent, requestsInMessageOf: (button: Element) => Retriable): void {
  // A custom element may have a retry button in its shadow root, or may be one itself.
  const targets = new Set([innermostTargetOf(event), event.target])
  const button = [...targets].map(retryButtonAround).find((found) => found !== null)
  if (!button) return
  ignoreCurrentAction()
  // The click must not submit a form around the button, or trigger an htmx element around it.
  event.preventDefault()
  button.addEventListener('click', stopPropagation, { once: true })

  const isFromTemplate = button.hasAttribute(TICKET)
  const requestsOf = isFromTemplate ? requestsByTicketOf : requestsInMessageOf
  // By the second click of a double click, the retry may already have failed again.
  const isRepeatedClick = event.detail > 1
  if (isRepeatedClick || allOf(requestsOf(button)).some(isBeingRetried)) return
  repeatAll(() => allOf(requestsOf(button)), isFromTemplate ? focusKeeperFor(button) : undefined)
  // Among many buttons, this one's check may be waiting.
  if (isFromTemplate) updateButton(button, requestsOf(button))
}
