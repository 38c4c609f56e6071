// Who last changed each field: the user, a reset rule, the page's own handlers, or a retry.
import { innermostTargetOf } from '../../lookup/event-target.js'
import { isValueField } from '../../lookup/fields.js'
import { tick } from '../requests/clock.js'
import { isNewValue, resetRequestedAt } from '../requests/user-input.js'
import { agree, controlsOf, DEFAULTS, isBlank, snapshotOf, type Control, type Snapshot } from './controls.js'

export interface Change {
  readonly by: 'user' | 'rule' | 'page' | 'retry'
  readonly at: number
  /** What the field showed afterwards. */
  readonly states: Snapshot
}

const latestChanges = new WeakMap<Element, Change>()
const latestEmptyings = new WeakMap<Element, Change>()
/** The edits whose `input` event a script has fired in this task, as a handler that empties a field may do. */
const scriptedEdits = new Set<Change>()
const formResets = new WeakMap<EventTarget, { at: number; requestedAt: number }>()

export function noteChange(control: Control, by: Change['by']): Change {
  const change = { by, at: tick(), states: snapshotOf([control]) }
  latestChanges.set(control.field, change)
  if (by === 'page') latestEmptyings.set(control.field, change)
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

/** When the field's form was last reset, and when the user asked for that. Either is 0 if it did not happen. */
export const lastResetOf = (form: HTMLFormElement | null): { at: number; requestedAt: number } =>
  (form && formResets.get(form)) ?? { at: 0, requestedAt: 0 }

/** Whether the field is empty or has its default, though no change that we know of since that moment explains it. */
export const isEmptiedByPage = (control: Control, moment: number): boolean =>
  (isBlank(control) || agree(control, DEFAULTS)) && !changeSince(control, moment)

/** Call this right after the page's handlers have run, for a field that has changed since that moment. */
export function noteIfEmptied(control: Control, moment: number): void {
  const change = changeSince(control, moment)
  // A slider or a colour is neither empty nor at its `defaultValue` after a reset.
  const wasReset = !change && lastResetOf(control.field.form).at > moment
  const isEmptiedWithEvent = !!change && scriptedEdits.has(change) && isBlank(control)
  if (wasReset || isEmptiedWithEvent || isEmptiedByPage(control, moment)) noteChange(control, 'page')
}

function controlOfEvent(event: Event): Control | undefined {
  const target = innermostTargetOf(event)
  return isValueField(target) ? controlsOf([target])[0] : undefined
}

function onEdit(event: Event): void {
  const control = isNewValue(event) && controlOfEvent(event)
  if (!control) return
  const change = noteChange(control, 'user')
  if (event.isTrusted) return
  scriptedEdits.add(change)
  setTimeout(() => scriptedEdits.delete(change))
}

/** The last chance to see that a script has emptied the field, as the user starts to type in it again. */
function onBeforeEdit(event: Event): void {
  const control = controlOfEvent(event)
  if (control && isBlank(control) && !changeSince(control, 0)) noteChange(control, 'page')
}

function onReset({ target }: Event): void {
  formResets.set(target!, { at: tick(), requestedAt: resetRequestedAt() })
}

export function listenForFieldChanges(): void {
  window.addEventListener('input', onEdit, true)
  window.addEventListener('change', onEdit, true)
  window.addEventListener('beforeinput', onBeforeEdit, true)
  window.addEventListener('reset', onReset, true)
}
