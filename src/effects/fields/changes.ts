// The latest change to each field that we know of, and who made it.
import { innermostTargetOf } from '../../lookup/event-target.js'
import { takesInput, type Field } from '../../lookup/fields.js'
import { isElement } from '../../lookup/tree.js'
import { tick } from '../requests/clock.js'
import type { Snapshot } from '../requests/sent-request.js'
import { isEdit, resetRequestedAt } from '../requests/user-input.js'
import { agree, controlsOf, isBlank, snapshotOf, type Control } from './controls.js'

export interface Change {
  /** `rule` is a reset rule after an error. `page` is the page's own handlers, or a reset rule after a success. */
  readonly by: 'user' | 'rule' | 'page' | 'retry'
  readonly at: number
  /** What the field showed afterwards. */
  readonly states: Snapshot
  readonly isBlank: boolean
}

const latestChanges = new WeakMap<Element, Change>()
const latestEmptyings = new WeakMap<Element, Change>()
const formResets = new WeakMap<EventTarget, { at: number; requestedAt: number }>()

/** `isEmptying` means that the field is ready for the next entry, so that what is typed there corrects nothing. */
export function noteChange(control: Control, by: Change['by'], isEmptying = by === 'page'): Change {
  const change = { by, at: tick(), states: snapshotOf([control]), isBlank: isBlank(control) }
  latestChanges.set(control.field, change)
  if (isEmptying) latestEmptyings.set(control.field, change)
  return change
}

export const reinstateChange = ({ field }: Control, change: Change): void => void latestChanges.set(field, change)

/** The change since that moment that explains what the field shows now, if we know of one. */
export function changeSince(control: Control, moment: number): Change | undefined {
  const change = latestChanges.get(control.field)
  return change && change.at > moment && agree(control, change.states) ? change : undefined
}

/** The last time since that moment that the page emptied the field, even if the user has typed in it again. */
export function emptyingSince({ field }: Control, moment: number): Change | undefined {
  const change = latestEmptyings.get(field)
  return change && change.at > moment ? change : undefined
}

/** When the form was last reset, and when the user asked for that. Either is 0 if it did not happen. */
export const lastResetOf = (form: HTMLFormElement | null): { at: number; requestedAt: number } =>
  (form && formResets.get(form)) ?? { at: 0, requestedAt: 0 }

/** A widget comes first, because it may have a field of its own in its shadow root. */
function controlOfEvent(event: Event): Control | undefined {
  const field = [event.target, innermostTargetOf(event)].filter(isElement).find(takesInput)
  return field && controlsOf([field as Field])[0]
}

export function onEdit(event: Event): void {
  const control = isEdit(event) && controlOfEvent(event)
  if (control) noteChange(control, 'user')
}

/** The last chance to see that a script has emptied the field, as the user starts to type in it again. */
export function onBeforeEdit(event: Event): void {
  const control = controlOfEvent(event)
  if (control && isBlank(control) && !changeSince(control, 0)) noteChange(control, 'page')
}

export function onReset({ target }: Event): void {
  formResets.set(target!, { at: tick(), requestedAt: resetRequestedAt() })
}
