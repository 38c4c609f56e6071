// Follows the user's clicks, keys and edits, to tell who triggered a request and what the user has done since.
import { innermostTargetOf } from '../../lookup/event-target.js'
import { formOf, inputsIn, isButton, isCheckable, isTextField } from '../../lookup/fields.js'
import { closest, isElement } from '../../lookup/tree.js'
import { tick } from './clock.js'
import { isFiredByPage } from './handlers.js'

/** Hovering, focusing and scrolling are left out, because they do not show that the user has read a message. */
export const INPUT_EVENTS = [
  ...['click', 'dblclick', 'auxclick', 'mousedown', 'mouseup', 'pointerdown', 'pointerup', 'touchend'],
  ...['keydown', 'keyup', 'keypress', 'drop', 'dragend', 'submit', 'change', 'input'],
]

/** These keys only move the focus, or switch to another tab or window. */
const PASSIVE_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta']

export const isUserInput = (event?: Partial<KeyboardEvent>): boolean =>
  INPUT_EVENTS.includes(event?.type ?? '') && !PASSIVE_KEYS.includes(event?.key ?? '')

/** The browser's own `change` only repeats an earlier `input`, as late as when the field loses the focus. */
export const isEdit = (event: Event): boolean =>
  (event.type === 'input' || (event.type === 'change' && !event.isTrusted)) && !isFiredByPage(event)

let latestInput: WeakRef<Event> | undefined
let latestInputType = ''

/** An event has a phase for as long as its handlers run, even inside another event that they fire. */
export function inputBeingHandled(): Event | undefined {
  const event = latestInput?.deref()
  return event?.eventPhase ? event : undefined
}

/**
 * When the latest gesture began. All its events count as happening then, so that the `input` that follows a click or a
 * key does not come after the request that the same click or key triggered.
 */
let gestureAt = 0
let isGestureInMessage = false

export const latestGestureOutsideMessage = (): number => (isGestureInMessage ? 0 : gestureAt)

/** A click, a key press or an edit outside any message. */
interface Action {
  at: number
  event?: WeakRef<Event>
  target?: WeakRef<Element>
}

let latestAction: Action = { at: 0 }
let previousAction = latestAction

const isBeingHandled = ({ event }: Action): boolean => !!event?.deref()?.eventPhase

export const latestActionAt = (): number => latestAction.at

export const latestActionTarget = (): Element | undefined => latestAction.target?.deref()

/** The click that asks for a retry, as in a template or on a toast's button, is not a change of mind. */
export function ignoreCurrentAction(): void {
  if (isBeingHandled(latestAction)) latestAction = previousAction
}

/** Call this during a `reset` event. It returns when the user asked for that reset, or 0 if they did not. */
export function resetRequestedAt(): number {
  // A reset button acts only after its click has been dispatched.
  const target = latestActionTarget()
  const isOnResetButton = !!target && !!closest(target, '[type=reset]')
  return isOnResetButton || isBeingHandled(latestAction) ? latestAction.at : 0
}

const editTimes = new WeakMap<object, number>()

/** When the user last changed a value in the element, or 0 if they never have. */
export const editedAt = (element: Element): number => editTimes.get(element) ?? 0

function startsGesture(event: Event, target: Element): boolean {
  const { type, isTrusted } = event
  if (type === 'click') return !isTrusted || !(event as MouseEvent).detail
  const followsKeyOrClick = isTrusted && (/^key(down|press)/.test(latestInputType) || isCheckable(target))
  return ['pointerdown', 'keydown', 'drop'].includes(type) || (isEdit(event) && !followsKeyOrClick)
}

/** A key on a button counts through the click that it causes. `pointerdown` may only be the start of scrolling. */
function isAction(event: Event, target: Element): boolean {
  if (event.type === 'keydown') return !isButton(target)
  return event.type === 'click' || event.type === 'drop' || isEdit(event)
}

export function onUserInput(event: Event, isInMessage: (element: Element) => boolean): void {
  if (!isUserInput(event)) return
  const isOutermost = !inputBeingHandled()
  if (isOutermost) latestInput = new WeakRef(event)
  const target = innermostTargetOf(event)
  if (!isElement(target) || isFiredByPage(event)) return

  if (isOutermost && startsGesture(event, target)) {
    gestureAt = tick()
    isGestureInMessage = isInMessage(target)
  }
  latestInputType = event.type
  if (isAction(event, target) && !isGestureInMessage && latestAction.at !== gestureAt) {
    previousAction = latestAction
    latestAction = { at: gestureAt, event: latestInput, target: new WeakRef(target) }
  }
  // A field can belong to a form that it is not inside.
  if (isEdit(event))
    for (const holder of [...event.composedPath(), formOf(target) ?? target]) editTimes.set(holder, gestureAt)
}

export const holdsTypedText = (root: Element): boolean =>
  inputsIn(root).some((field) => editedAt(field) > 0 && isTextField(field) && !!(field.value ?? field.textContent))
