// The state that the server last accepted for a field. After an error, a reset rule returns the field to that state.
import { FIELDS, type Field } from '../../lookup/fields.js'
import { isElement } from '../../lookup/tree.js'
import type { SentRequest, State } from '../requests/sent-request.js'
import { changeSince } from './changes.js'
import { controlsInPage, controlsOf, defaultOf, type Control, type StateSource } from './controls.js'
import { showSentValue } from './put-back.js'

const accepted = new WeakMap<Element, State | undefined>()
const acceptedRequests = new WeakSet<SentRequest>()
let defaultsObserver: MutationObserver | undefined

/** Until a request for the field has succeeded, that is its default. */
export const ACCEPTED: StateSource = { get: (part) => accepted.get(part) ?? defaultOf(part) }

export function forgetAccepted({ parts }: Control): void {
  for (const part of parts) accepted.delete(part)
}

/** A new default, as from a morph, is newer than any value that the server accepted before. */
function onNewDefaults(records: MutationRecord[]): void {
  const fields = records.map(({ target }) =>
    (isElement(target) ? target : target.parentElement)?.closest<Field>(FIELDS),
  )
  controlsOf(fields.filter((field) => !!field)).forEach(forgetAccepted)
}

function accept(part: Element, state: State | undefined): void {
  accepted.set(part, state)
  defaultsObserver ??= new MutationObserver(onNewDefaults)
  defaultsObserver.observe(part, {
    attributes: true,
    attributeFilter: ['value', 'checked', 'selected'],
    childList: true,
    characterData: true,
    subtree: true,
  })
}

/** Call this when a request has succeeded. Only the first call counts. */
export function acceptFields(request: SentRequest): void {
  const { carried, states } = request.fields
  if (!carried.length || acceptedRequests.has(request)) return
  acceptedRequests.add(request)
  for (const control of controlsInPage(carried)) {
    for (const part of control.parts) accept(part, states.get(part))
    // Requests overlapped: an earlier one failed and reverted this field, but this one saved it.
    if (changeSince(control, request.sentAt)?.by === 'rule') showSentValue(control, request)
  }
}
