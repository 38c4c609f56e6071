// Follows the user's clicks, keys and edits, to tell who triggered a request and what the user has changed since.
import { inputsIn, isCheckable, isTextField, takesInput, type Field } from '../lookup/fields.js'
import { closest, isElement, queryAll, selfAndAncestors } from '../lookup/tree.js'
import { isBlank, stateOf } from './field-states.js'
import type { SentRequest, UserAction } from './sent-request.js'
import { isToken } from './values.js'

const PRESSES = ['click', 'dblclick', 'auxclick', 'mousedown', 'pointerdown', 'submit']
const TYPING = ['input', 'keydown', 'keyup', 'keypress']
/** On a touch screen, libraries imitate dragging with the last three. */
const DROPS = ['drop', 'dragend', 'mouseup', 'pointerup', 'touchend']

/** Hovering, focusing and scrolling are left out, because they do not show that the user has read a message. */
export const USER_EVENTS = [...PRESSES, ...TYPING, ...DROPS, 'change']

/** These keys only move the focus, or switch to another tab or window. */
const PASSIVE_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta']

const isUserEvent = (event?: Partial<KeyboardEvent>): event is Event =>
  USER_EVENTS.includes(event?.type ?? '') && !PASSIVE_KEYS.includes(event!.key!)

let ticks = 0

/** A number that is higher at each call. It puts moments in order, which the browser's clock is too coarse for. */
export const tick = (): number => ++ticks

/** The writes whose handlers are at work. The events that those fire are not the user's. */
export const beingHandled = new Set<SentRequest>()

/** All events of a gesture count as happening at its start, so none comes after the request that it triggered. */
let gestureAt = 0
let previousType = ''
let outermostEvent: WeakRef<Event> | undefined
const gestureTimes = new WeakMap<Event, number>()
const editTimes = new WeakMap<object, number>()
const editTimesWithin = new WeakMap<object, number>()

/** When the user last changed the field, or 0. For any other element, only the edits that are in no field count. */
export const editedAt = (element: Element): number => editTimes.get(element) ?? 0

const editedWithinAt = (element: Element): number => editTimesWithin.get(element) ?? 0

/** An event has a phase for as long as its handlers run, even inside another event that they fire. */
function eventBeingHandled(): Event | undefined {
  const event = outermostEvent?.deref()
  return event?.eventPhase ? event : undefined
}

/** The browser's own `change` only repeats an earlier `input`, as late as when the field loses the focus. */
const isEdit = ({ type, isTrusted }: Event): boolean => type === 'input' || (type === 'change' && !isTrusted)

function startsGesture({ type, isTrusted, detail, target }: Partial<UIEvent>): boolean {
  if (!isTrusted) return true
  if (type === 'click') return !detail
  if (type === 'input') return !/^key(down|press)/.test(previousType) && !isCheckable(target as Element)
  return ['pointerdown', 'keydown', 'drop'].includes(type!)
}

function noteEdit(path: EventTarget[], target: unknown, at: number): void {
  const isInField = isElement(target) && takesInput(target)
  for (const holder of isInField ? path.slice(0, path.indexOf(target) + 1) : path) editTimes.set(holder, at)
  for (const holder of path) editTimesWithin.set(holder, at)
}

/** Returns when the event's gesture began, or 0 if the event is not the user's. */
export function noteUserEvent(event: Event): number {
  if (!isUserEvent(event) || (beingHandled.size && !event.isTrusted)) return 0
  if (!eventBeingHandled()) {
    outermostEvent = new WeakRef(event)
    if (startsGesture(event)) gestureAt = tick()
  }
  previousType = event.type
  gestureTimes.set(event, gestureAt)
  if (isEdit(event)) noteEdit(event.composedPath(), event.target, gestureAt)
  return gestureAt
}

/** Call this when the window loses the focus. An editor's keys never reach us from an `<iframe>`, so entering counts. */
export function noteFrameFocus(): void {
  const frame = document.activeElement
  if (frame instanceof HTMLIFrameElement && !isToken(frame.src)) noteEdit(selfAndAncestors(frame), frame, tick())
}

/** A click on an icon or a word counts as a click on one of these around it. */
const INTERACTIVE = 'button, a, [contenteditable], [role=button], [role=switch], [role=menuitem]'

export function elementActedOn(event: Partial<SubmitEvent>): Element | undefined {
  // `composedPath` is slow, so it is asked only for a shadow root.
  const isInShadow = (event.target as Element | null)?.shadowRoot && event.eventPhase
  const target = event.submitter ?? (isInShadow ? event.composedPath!()[0] : event.target)
  return isElement(target) && target !== document.body ? (closest(target, INTERACTIVE) ?? target) : undefined
}

/** Call this as a request is triggered, because a handler of the user's event may be what triggers it. */
export function actionBehind(trigger?: Partial<Event>): UserAction | undefined {
  const outer = eventBeingHandled()
  // A field whose handler submits its form saves itself.
  const isSubmittedByField = trigger?.type === 'submit' && ['input', 'change'].includes(outer?.type ?? '')
  const event = isUserEvent(trigger) && !isSubmittedByField ? trigger : outer
  if (!event) return
  return {
    at: gestureTimes.get(event) ?? gestureAt,
    element: elementActedOn(event),
    isPress: PRESSES.includes(event.type),
    isTyping: TYPING.includes(event.type),
    isDrop: DROPS.includes(event.type),
  }
}

const holdsText = (field: Field): boolean =>
  editedAt(field) > 0 && isTextField(field) && (field instanceof HTMLIFrameElement || !isBlank(stateOf(field)))

/** The fields and editors that hold text which the user has typed. */
export const typedFieldsIn = (root: Element): Field[] =>
  editedWithinAt(root) ? [...inputsIn(root), ...(queryAll(root, 'iframe') as Field[])].filter(holdsText) : []
