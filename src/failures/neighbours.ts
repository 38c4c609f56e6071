// A user who presses another button beside a failed one may have changed their mind: Reject after Approve, or Cancel.
import { formOf, takesInput } from '../lookup/fields.js'
import { submitsForm } from '../lookup/request-markup.js'
import { attributeNamesOf, closest, contains, isForm, matches, parentOf } from '../lookup/tree.js'
import { elementOf, type SentRequest, type UserAction } from '../requests/sent-request.js'
import { isPressedWrite, openRequests, type Failure } from './list.js'

/** A Delete button may stand in a form without submitting it. */
export const savesForm = (request: SentRequest): boolean =>
  submitsForm(request) && (request.method !== 'DELETE' || isForm(request.source))

export const rowOf = (button: Element): Element | null => closest(button, 'tr, li') ?? parentOf(button)

export function isNeighbour(request: SentRequest, element?: Element): boolean {
  const own = elementOf(request)
  const around = own && (savesForm(request) ? formOf(request.source) : rowOf(own))
  if (!around || !element || element === own || (own !== around && contains(own, element))) return false
  if (around === document.body) return parentOf(element) === around
  return contains(around, element) || formOf(element) === around
}

const passedOverBy = (element: Element | undefined, gestureAt: number): Failure[] =>
  openRequests().filter((one) => isPressedWrite(one) && one.sentAt < gestureAt && isNeighbour(one, element))

function passOver(requests: Failure[]): void {
  for (const request of requests.splice(0)) request.isPassedOver = true
}

/** Call this as a press outside any message sends a request. */
export const notePress = ({ element, at }: UserAction): void => passOver(passedOverBy(element, at))

/** Scripts make buttons of other elements too, by `onclick`, `@click` or a pointing cursor. */
const looksPressable = (element: Element): boolean =>
  !takesInput(element) &&
  !closest(element, 'label, [role=switch]') &&
  (matches(element, 'button, a, input, [role=button], [role=menuitem]') ||
    attributeNamesOf(element).some((name) => name.includes('click')) ||
    getComputedStyle(element).cursor === 'pointer')

let besideClick: Failure[] = []

/** The page's own button for `retry()` is no change of mind. */
export const ignoreClick = (): void => void besideClick.splice(0)

/** Call this for a click outside any message. Its handlers run first, since one of them may call `retry()`. */
export function noteClick(element: Element | undefined, gestureAt: number): void {
  const requests = (besideClick = passedOverBy(element, gestureAt))
  if (requests.length && looksPressable(element!)) setTimeout(() => passOver(requests))
  else ignoreClick()
}
