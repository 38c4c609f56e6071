// Applies `hx-reset-*`.
import { findResettable } from '../../aspects/reset.js'
import { takesUnset } from '../../aspects/table.js'
import { fieldsIn, formOf, isField, isTextField } from '../../lookup/fields.js'
import { isError } from '../../lookup/outcome.js'
import { submitsForm, type Requester } from '../../lookup/request-markup.js'
import { rulesFor } from '../../lookup/rules.js'
import { isForm } from '../../lookup/tree.js'
import type { Plan } from '../../plan/plan.js'
import type { SentRequest } from '../requests/sent-request.js'
import { ACCEPTED, forgetAccepted } from './accepted.js'
import { changeSince, noteChange } from './changes.js'
import { agree, controlsOf, DEFAULTS, showStates, snapshotOf, type Control } from './controls.js'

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

/** Whether reverting the field after an error would throw away the user's newer input. */
const holdsNewerInput = (control: Control, request: SentRequest): boolean =>
  !agree(control, request.states) || isBeingTyped(control, request)

/** Runs a change after an error, and notes the fields that it affects, so that a retry can put their values back. */
function revert(controls: Control[], change: () => void): void {
  const before = snapshotOf(controls)
  change()
  for (const control of controls) if (!agree(control, before)) noteChange(control, 'rule')
}

function resetForm(form: HTMLFormElement, request: SentRequest, hasFailed: boolean): void {
  const controls = controlsOf(fieldsIn(form))
  // Avoids `form.reset`, which is the button of that name if the form has one.
  const reset = (): void => HTMLFormElement.prototype.reset.call(form)
  if (!hasFailed) reset()
  else if (!controls.some((control) => holdsNewerInput(control, request))) revert(controls, reset)
  for (const { field } of controls) request.noteValue(request, field)
}

function resetField(control: Control, request: SentRequest, hasFailed: boolean): void {
  if (!hasFailed) {
    forgetAccepted(control)
    showStates(control, DEFAULTS)
  } else if (control.field.type === 'file' || holdsNewerInput(control, request)) return
  else revert([control], () => showStates(control, ACCEPTED))
  request.noteValue(request, control.field)
}

export function applyResetRule({ values, rules, outcome }: Plan, request: SentRequest): void {
  if (!values.reset) return
  const { source } = request
  const hasFailed = isError(outcome)
  const isInherited = rules.reset![0].carrier !== source
  // A request that only helps to fill a form in, such as a field's validation, must not wipe that form.
  const sparedForm = isInherited && !submitsForm(request) ? formOf(source) : null

  for (const form of values.reset.filter(isForm)) if (form !== sparedForm) resetForm(form, request, hasFailed)
  for (const control of controlsOf(values.reset.filter(isField))) {
    const isOwnError = hasFailed && [control.field, ...control.parts].includes(source)
    if (isOwnError || !sparedForm || control.field.form !== sparedForm) resetField(control, request, hasFailed)
  }
}
