// The class `response-failed`, which shows the user what is not saved. A mark may outlive its message.
import { hasLeftPage } from '../../lookup/tree.js'
import { wasCancelled, wasRevertedByRule } from '../fields/review.js'
import { follow, keepChecking } from '../page-changes.js'
import { beingHandled } from '../requests/handlers.js'
import type { SentRequest } from '../requests/sent-request.js'
import { sentWith } from '../requests/sent-with.js'
import { isForSameRecord } from '../retry/offer.js'
import { clearsMark, isEdit, type EndedRequest, type Failure } from './unresolved-failures.js'

const CLASS = 'response-failed'

interface Mark {
  failure: Failure
  /** Which showing of which message gave the mark. */
  shownAt: number
}

/** An element is held only until its check sees that it has left the page. */
const marks = new Map<Element, Mark>()

export const hasMarks = (): boolean => marks.size > 0

function removeClass(element: Element): void {
  element.classList.remove(CLASS)
  if (!element.classList.length) element.removeAttribute('class')
}

function clearMarks(isCleared: (mark: Mark) => boolean): void {
  for (const [element, mark] of marks) if (isCleared(mark)) unmark(element)
}

function unmark(element: Element): void {
  marks.delete(element)
  removeClass(element)
}

function isTakenBack(request: SentRequest, failure: Failure): boolean {
  // A box that empties itself resets its form for the next entry too, which takes nothing back.
  const { job, sentAt } = request
  const hasNextEntry =
    job.hasSentAfter(sentAt) || [...beingHandled].some((other) => other.job === job && other !== request)
  const isCancelled = !hasNextEntry && wasCancelled(request)
  return isCancelled || (isEdit(failure) && wasRevertedByRule(request))
}

function check(element: Element, mark: Mark): boolean {
  if (marks.get(element) !== mark) return false
  const request = mark.failure.request()
  if (!request || hasLeftPage(element) || isTakenBack(request, mark.failure)) {
    unmark(element)
    return false
  }
  follow(element)
  // A morph takes the class off, whether or not it gives the element to another record.
  if (!element.classList.contains(CLASS) && isForSameRecord(request)) element.classList.add(CLASS)
  return true
}

export function markFailed(request: SentRequest, failure: Failure, shownAt: number): void {
  const element = request.write && failure.purpose !== 'lookup' && sentWith(request)
  if (!element) return
  const mark = { failure, shownAt }
  marks.set(element, mark)
  keepChecking(() => check(element, mark))
}

export const clearMarksAfter = (later: EndedRequest): void => clearMarks(({ failure }) => clearsMark(later, failure))

export const clearMarksOfShowing = (shownAt: number): void => clearMarks((mark) => mark.shownAt === shownAt)

export const clearAllMarks = (): void => clearMarks(() => true)

/** Takes the class off until htmx has copied the page's markup for the Back button. */
export function hideMarksFromSnapshot(): void {
  const marked = [...marks.keys()].filter(({ classList }) => classList.contains(CLASS))
  marked.forEach(removeClass)
  queueMicrotask(() => marked.forEach((element) => element.classList.toggle(CLASS, marks.has(element))))
}
