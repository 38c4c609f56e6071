// Follows the user's clicks and keys, to tell who triggered a request and whether the user has acted since.
import { innermostTargetOf } from '../../lookup/event-target.js'
import { isButton } from '../../lookup/fields.js'
import { closest, isElement } from '../../lookup/tree.js'
import { tick } from './clock.js'

/** Hovering, focusing and scrolling are left out, because they do not show that the user has read a message. */
const INPUT_EVENTS = [
  ...['click', 'dblclick', 'auxclick', 'mousedown', 'mouseup', 'pointerdown', 'pointerup', 'touchend'],
  ...['keydown', 'keyup', 'keypress', 'drop', 'dragend', 'submit', 'change', 'input'],
]

/** These keys only move the focus, or switch to another tab or window. */
const PASSIVE_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta']

export const isUserInput = (event?: Partial<KeyboardEvent>): boolean =>
  INPUT_EVENTS.includes(event?.type ?? '') && !PASSIVE_KEYS.includes(event?.key ?? '')

/** The browser's own `change` only repeats an earlier `input`, as late as when the field loses the focus. */
export const isNewValue = ({ type, isTrusted }: Event): boolean => type === 'input' || (type === 'change' && !isTrusted)

let latestInput: WeakRef<Event> | undefined

/** An event has a phase for as long as its handlers run, even inside another event that they fire. */
export function inputBeingHandled(): Event | undefined {
  const event = latestInput?.deref()
  return event?.eventPhase ? event : undefined
}

/** A click, a key press or an edit outside any message. */
interface Action {
  at: number
  event?: WeakRef<Event>
  target?: WeakRef<Element>
}

let latestAction: Action = { at: 0 }
let previousAction = latestAction

const isBeingHandled = ({ event }: Action): boolean => !!event?.deref()?.eventPhase

export const hasActedSince = (moment: number): boolean => latestAction.at > moment

/** The click that asks for a retry, as in a template or on a toast's button, is not a change of mind. */
export function ignoreCurrentAction(): void {
  if (isBeingHandled(latestAction)) latestAction = previousAction
}

/** Call this during a `reset` event. It returns when the user asked for that reset, or 0 if they did not. */
export function resetRequestedAt(): number {
  // A reset button acts only after its click has been dispatched.
  const target = latestAction.target?.deref()
  const isOnResetButton = !!target && !!closest(target, '[type=reset]')
  return isOnResetButton || isBeingHandled(latestAction) ? latestAction.at : 0
}

/** Counts each gesture once, at its start. A key on a button counts through the click that it causes. */
function isAction(event: Event, target: Element): boolean {
  if (event.type === 'keydown') return !isButton(target)
  return event.type === 'click' || event.type === 'drop' || isNewValue(event)
}

export function listenForInput(isInMessage: (element: Element) => boolean): void {
  function onInput(event: Event): void {
    if (!isUserInput(event) || inputBeingHandled()) return
    latestInput = new WeakRef(event)
    const target = innermostTargetOf(event)
    if (!isElement(target) || !isAction(event, target) || isInMessage(target)) return
    previousAction = latestAction
    latestAction = { at: tick(), event: latestInput, target: new WeakRef(target) }
  }
  for (const type of INPUT_EVENTS) window.addEventListener(type, onInput, true)
}
