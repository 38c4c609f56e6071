// A retry must not swap away what the user has typed since the request left.
import { inputsIn, isTextField } from '../../lookup/fields.js'
import { fieldsReadBy } from '../../lookup/request-markup.js'
import { closest } from '../../lookup/tree.js'
import { replacesContent } from '../../plan/swap-style.js'
import { controlsOf, isBlank } from '../fields/controls.js'
import type { SentRequest } from '../requests/sent-request.js'
import { editedAt } from '../requests/user-input.js'

const PRESERVED = '[hx-preserve], [data-hx-preserve]'

export function wouldDestroyDraft(request: SentRequest): boolean {
  const { readAt } = request.fields
  const target = request.target() ?? document.getElementById(request.targetIdAttribute)
  if (!target || editedAt(target) < readAt || !replacesContent(request.swapStyle(request))) return false
  const sent = new Set(fieldsReadBy(request))
  const typedIn = inputsIn(target).filter((field) => isTextField(field) && editedAt(field) > readAt)
  return controlsOf(typedIn).some(
    (control) => !sent.has(control.field) && !isBlank(control) && !closest(control.field, PRESERVED),
  )
}
