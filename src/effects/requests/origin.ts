// Who or what triggered a request.
import { hasSubmitButton, isValueField } from '../../lookup/fields.js'
import { isForm } from '../../lookup/tree.js'
import { inputBeingHandled, isUserInput } from './user-input.js'

export interface Origin {
  readonly cause: 'user' | 'poller' | 'script'
  /** When the user acted. With `delay:` or a queue, that is long before the request leaves. */
  readonly actedAt?: number
  readonly isTyping?: boolean
  readonly isDrop?: boolean
  /** Whether the page already shows the change that the request is to save, as with a checkbox that saves itself. */
  readonly showsChange?: boolean
  /** Whether the trigger is `load`, `revealed` or `intersect`, which the user cannot simply repeat. */
  readonly isLazyLoad?: boolean
}

const SEARCH_BOX = '[type=search], [role=searchbox], [role=search] *, search *'

/** Whether a request saves a field as it changes. With a submit button, a field's own request only validates it. */
function savesField(source: Element, changedField: unknown): boolean {
  const field = [source, changedField].find(isValueField)
  if (!field || field.matches(SEARCH_BOX)) return false
  return isForm(source) || !field.form || !hasSubmitButton(field.form)
}

/**
 * Call this as the request is triggered, because a handler of the user's input may be what triggers it.
 * `trigger` is the name that `hx-trigger` has for it.
 */
export function originOf(source: Element, event?: Partial<Event>, trigger = event?.type ?? ''): Origin {
  const inputs = [event, inputBeingHandled()].filter(isUserInput) as Event[]
  const inputOfType = (types: RegExp): Event | undefined => inputs.find(({ type }) => types.test(type))
  const isDrop = !!inputOfType(/^(drop|dragend)$/)
  const backgroundCause = ['every', 'load'].includes(trigger) ? 'poller' : 'script'
  return {
    cause: inputs.length ? 'user' : backgroundCause,
    actedAt: inputs[0]?.timeStamp,
    isTyping: !!inputOfType(/^(input|key)/),
    isDrop,
    showsChange: isDrop || savesField(source, inputOfType(/^(change|input)$/)?.target),
    isLazyLoad: ['load', 'revealed', 'intersect'].includes(trigger),
  }
}
