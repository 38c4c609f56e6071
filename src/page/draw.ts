// Draws the list of failures: the messages, the count, the marks and the retry buttons.
import { followPage } from '../failures/elements.js'
import { dismiss, failures, failuresInMessages, resolveFailure, retire, type Failure } from '../failures/list.js'
import { contains } from '../lookup/tree.js'
import { giveFocusBack } from '../messages/focus.js'
import { Message } from '../messages/message.js'
import { elementOf } from '../requests/sent-request.js'
import { isWatchingPage, modalsAndButtons, stopWatchingPage, watchPage } from './changes.js'
import { drawButton, retryButtonsIn, TICKET } from './retry-buttons.js'

const MARK = 'response-failed'

/** A longer list is drawn only once a frame, so that many failures at once cost no more than each by itself. */
const MOST_TO_DRAW_AT_ONCE = 10

export const visibleMessages = new Map<Element, Message>()
let marked = new Set<Element>()
let frame = 0

export const isInMessage = (element: Element): boolean =>
  [...visibleMessages.keys()].some((message) => contains(message, element))

export const failuresOf = (element: Element): Failure[] => [...failures].filter(({ message }) => message === element)

function hideMessage(message: Message): void {
  visibleMessages.delete(message.element)
  message.hide()
}

/** Moves each message to where the user can reach it, and lets go of those that are dismissed or swapped away. */
export function followMessages(): void {
  for (const [element, message] of visibleMessages) {
    if (message.keepVisible(modalsAndButtons())) continue
    failuresOf(element).forEach(element.isConnected ? dismiss : retire)
    hideMessage(message)
  }
}

function drawMessage(message: Message, listed: Failure[]): void {
  const { element, described } = message
  if (!listed.some((failure) => failure.message === element)) return hideMessage(message)
  if (described && !listed.includes(described as Failure)) message.showDefaultContent()
  message.showCount(listed.filter(({ savesSomething }) => savesSomething).length)
  for (const button of retryButtonsIn(element).filter((one) => !one.hasAttribute(TICKET))) {
    const hadFocus = button === document.activeElement
    drawButton(button, listed)
    if (hadFocus && button.hasAttribute('hidden')) giveFocusBack(element)
  }
}

function drawTemplateButtons(): void {
  const byTicket = new Map([...failures].map((failure) => [failure.ticket, [failure]]))
  for (const button of modalsAndButtons().filter((one) => one.hasAttribute(TICKET))) {
    drawButton(button, byTicket.get(button.getAttribute(TICKET)!) ?? [])
  }
}

/** A page that shows the error its own way, as in a toast, still shows the change of a field that saves itself. */
const isMarked = ({ savesSomething, isUndone, isGone, isShownByPage, isPressed }: Failure): boolean =>
  savesSomething && !isUndone && !isGone && !(isShownByPage && isPressed)

function drawMarks(elements: Element[]): void {
  const before = marked
  marked = new Set(elements)
  for (const element of before) {
    if (!marked.has(element)) element.classList.remove(MARK)
    if (!element.classList.length) element.removeAttribute('class')
  }
  // A morph takes the class off.
  for (const element of marked) element.classList.toggle(MARK, true)
}

export function draw(): void {
  cancelAnimationFrame(frame)
  frame = 0
  followMessages()
  failures.forEach(followPage)
  const listed = failuresInMessages()
  for (const message of visibleMessages.values()) drawMessage(message, listed)
  drawTemplateButtons()
  drawMarks([...failures].filter(isMarked).flatMap((failure) => elementOf(failure) ?? []))
  if (failures.size) watchPage(drawNextFrame)
  else stopWatchingPage()
}

/** Call this when the page has changed. */
export function drawNextFrame(): void {
  if (failures.size) frame ||= requestAnimationFrame(draw)
}

/** Call this when the list may have changed. */
export function drawList(): void {
  if (failures.size > MOST_TO_DRAW_AT_ONCE) drawNextFrame()
  else if (failures.size || isWatchingPage()) draw()
}

export function resolveAll(): void {
  for (const failure of failures) {
    retire(failure)
    resolveFailure(failure)
  }
  drawList()
}

/** Hides the messages and the marks while htmx copies the page's markup for the Back button. */
export function hideFromSnapshot(): void {
  if (!isWatchingPage()) return
  draw()
  for (const message of visibleMessages.values()) message.hideFromSnapshot()
  drawMarks([])
  queueMicrotask(draw)
}
