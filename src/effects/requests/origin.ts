// Who or what triggered a request, and what the user meant by it.
import { innermostTargetOf } from '../../lookup/event-target.js'
import { formOf, hasSubmitButton, inputsIn, isEditable, takesInput } from '../../lookup/fields.js'
import { closest, isElement, isForm, matches } from '../../lookup/tree.js'
import type { Origin, Purpose } from './sent-request.js'
import { editedAt, inputBeingHandled, isUserInput } from './user-input.js'

const PRESSES = ['click', 'submit'] as const

const DROP = /^(drop|dragend)$/

const SEARCH = '[type=search], [role=searchbox], [role=search], [role=search] *, search *'

/** A click on an icon or a word counts as a click on one of these around it. */
const INTERACTIVE = 'button, a, [contenteditable], [role=button], [role=switch]'

function elementActedOn(event: Partial<SubmitEvent>): Element | undefined {
  const target = event.submitter ?? innermostTargetOf(event as Event) ?? event.target
  return isElement(target) && target !== document.body ? (closest(target, INTERACTIVE) ?? target) : undefined
}

function isSearch(element: Element): boolean {
  const fields = isForm(element) ? inputsIn(element).filter(isEditable) : []
  return matches(element, SEARCH) || (fields.length === 1 && matches(fields[0], SEARCH))
}

/** The field or widget whose new value the request sends, or else the source if the user has edited inside it. */
function editedElementOf(source: Element, actedOn?: Element): Element | undefined {
  const field = [source, actedOn].find((element) => element && takesInput(element))
  return field ?? (source !== document.body && editedAt(source) ? source : undefined)
}

function purposeOf(source: Element, types: string[], actedOn?: Element): Purpose | undefined {
  const hasType = (pattern: RegExp): boolean => types.some((type) => pattern.test(type))
  const elements = actedOn ? [source, actedOn] : [source]
  if (hasType(DROP) || elements.some((element) => matches(element, '[role=switch]'))) return 'edit'
  if (elements.some(isSearch)) return 'lookup'
  // A widget names its event as it likes, as in `sl-change`.
  const isNewValue = hasType(/change|input/)
  const isButtonPress = hasType(/submit/) || (hasType(/click|mouse|pointer|touch/) && !(actedOn && takesInput(actedOn)))
  const edited = isButtonPress && !isNewValue ? undefined : editedElementOf(source, actedOn)
  if (!edited && !isNewValue) return types.some((type) => isUserInput({ type })) ? 'command' : undefined
  // If its form has a submit button, a field's own request only validates the field.
  const form = edited && !isForm(source) && formOf(edited)
  return form && hasSubmitButton(form) ? 'lookup' : 'edit'
}

/**
 * Call this as the request is triggered, because a handler of the user's input may be what triggers it.
 * `trigger` is the name that `hx-trigger` has for it. It is empty for `htmx.ajax`.
 */
export function originOf(
  source: Element,
  isWrite: boolean,
  event?: Partial<Event>,
  trigger = event?.type ?? '',
): Origin {
  const inputs = [event, inputBeingHandled()].filter(isUserInput) as Event[]
  const types = inputs.map(({ type }) => type)
  const actedOn = inputs.length ? elementActedOn(inputs[0]) : undefined
  const backgroundCause = ['every', 'load'].includes(trigger) ? 'poller' : 'script'
  return {
    cause: inputs.length ? 'user' : backgroundCause,
    purpose: isWrite ? purposeOf(source, [trigger, ...types], actedOn) : undefined,
    actedAt: inputs[0]?.timeStamp,
    actedOn: actedOn && new WeakRef(actedOn),
    press: PRESSES.find((type) => type === (trigger || types[0])),
    isTyping: types.some((type) => /^(input|key)/.test(type)),
    isDrop: types.some((type) => DROP.test(type)),
    isLazyLoad: ['load', 'revealed', 'intersect'].includes(trigger),
  }
}
