// Applies `hx-reset-*`.
import { findResettable } from '../../aspects/reset.js'
import { takesUnset } from '../../aspects/table.js'
import { formOf, inputsIn, isField, isTextField } from '../../lookup/fields.js'
import { isError } from '../../lookup/outcome.js'
import { submitsForm, type Requester } from '../../lookup/request-markup.js'
import { rulesFor } from '../../lookup/rules.js'
import { isForm } from '../../lookup/tree.js'
import type { Plan } from '../../plan/plan.js'
import type { SentRequest } from '../requests/sent-request.js'
import { editedAt, latestActionAt } from '../requests/user-input.js'
import { ACCEPTED, forgetAccepted } from './accepted.js'
import { changeSince, noteChange } from './changes.js'
import { agree, controlsOf, DEFAULTS, isBlank, showStates, snapshotOf, type Control } from './controls.js'

const EVERY_PATTERN = { indexOf: (): number => 0 }

/** The forms and fields that any reset rule names for this request, whatever the rule's status. */
export function resettableBy(request: Requester): Element[] {
  const rules = rulesFor(request.core, request.source, EVERY_PATTERN, takesUnset)
  return rules
    .filter(({ aspect }) => aspect === 'reset')
    .flatMap((rule) => {
      try {
        return findResettable(rule, request)
      } catch {
        // A broken rule is reported if it wins.
        return []
      }
    })
}

function isBeingTyped(control: Control, { origin, isRetry }: SentRequest): boolean {
  const { field } = control
  if (!origin.isTyping || !isTextField(field)) return false
  // Try again has taken the focus, but text that the first error left alone must outlive the second error too.
  const wasLeftAlone = isRetry && changeSince(control, 0)?.by !== 'retry'
  return wasLeftAlone || (field.getRootNode() as Document).activeElement === field
}

function isChangedByUser(control: Control, { fields: { readAt, states } }: SentRequest): boolean {
  const change = changeSince(control, readAt)
  const isEmptiedByPage = change?.by === 'page' && change.isBlank
  // The gesture that triggered the request may still have changed the field, as Enter does in a textarea.
  const isByTrigger = change?.by === 'user' && editedAt(control.field) > 0 && latestActionAt() < readAt
  return !agree(control, states) && !isEmptiedByPage && !isByTrigger
}

/** Whether resetting the field would throw away the user's newer input. */
const holdsNewerInput = (control: Control, request: SentRequest, hasFailed: boolean): boolean =>
  isChangedByUser(control, request) || (hasFailed && isBeingTyped(control, request))

/** Runs a reset, and notes the fields that it affects, so that a retry or a queued request can put their values back. */
function noteReset(controls: Control[], request: SentRequest, hasFailed: boolean, reset: () => void): void {
  const before = snapshotOf(controls)
  reset()
  for (const control of controls) {
    const isEmptying = !hasFailed || (request.origin.purpose === 'command' && isBlank(control))
    if (!agree(control, before)) noteChange(control, hasFailed ? 'rule' : 'page', isEmptying)
    request.noteValue(request, control.field)
  }
}

function resetForm(form: HTMLFormElement, request: SentRequest, hasFailed: boolean): void {
  const controls = controlsOf(inputsIn(form))
  const { readAt, fixed } = request.fields
  const editable = controls.filter(({ field }) => !fixed.has(field))
  if (editedAt(form) > readAt || editable.some((control) => holdsNewerInput(control, request, hasFailed))) return
  // Avoids `form.reset`, which is the button of that name if the form has one.
  noteReset(controls, request, hasFailed, () => HTMLFormElement.prototype.reset.call(form))
}

function resetField(control: Control, request: SentRequest, hasFailed: boolean): void {
  if (holdsNewerInput(control, request, hasFailed) || (hasFailed && control.field.type === 'file')) return
  if (!hasFailed) forgetAccepted(control)
  noteReset([control], request, hasFailed, () => showStates(control, hasFailed ? ACCEPTED : DEFAULTS))
}

export function applyResetRule({ values, rules, outcome }: Plan, request: SentRequest): void {
  const { source } = request
  const hasFailed = isError(outcome)
  const isInherited = rules.reset![0].carrier !== source
  // A request that only helps to fill a form in, such as a field's validation, must not wipe that form.
  const sparedForm = isInherited && !submitsForm(request) ? formOf(source) : null

  for (const form of values.reset!.filter(isForm)) if (form !== sparedForm) resetForm(form, request, hasFailed)
  for (const control of controlsOf(values.reset!.filter(isField))) {
    const isOwnError = hasFailed && [control.field, ...control.parts].includes(source)
    if (isOwnError || !sparedForm || control.field.form !== sparedForm) resetField(control, request, hasFailed)
  }
}
