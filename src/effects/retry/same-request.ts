// "Is this still the same request?", for a message's button, a template's and `retry()`. When in doubt it says no.
import { urlOf } from '../../lookup/address.js'
import { hasLeftPage, isElement } from '../../lookup/tree.js'
import { inputsOf, NAMES_RECORD, type Inputs } from '../fields/inputs.js'
import { TICKABLE } from '../fields/states.js'
import { tick } from '../requests/jobs.js'
import { follow } from '../page-changes.js'
import type { Fingerprint, RequestDetails, SentRequest } from '../requests/sent-request.js'

/** `hx-post` and its kin, a link's `href`, a form's `action`, a button's `formaction`, and the `name` of a value. */
const GIVES_ADDRESS_OR_NAME = /\b(get|post|put|patch|delete|query|href|(form)?(action|method))$|^name$/
const NOT_EDITABLE = `button, [type=submit], [readonly], ${TICKABLE}`
const CSRF_TOKEN = /csrf|xsrf|token/i

const IS_EXPRESSION = /^\s*(js|javascript):/
/** The event is over, and of the `data-` attributes only the ids are compared. */
const READS_WHAT_WE_CANNOT_CHECK = /\b(source|triggering)?event\b|\bdataset\b(?!\.\w*id\b)/i

/** When a form was last reset, by a rule or by the page. A retry would send it empty. */
const resetAt = new WeakMap<object, number>()
const noteReset = ({ target }: Event): unknown => resetAt.set(target!, tick())

/** What the visitor cannot edit. A morph changes some of it when it gives the element to another record. */
const labelOf = (element: Element): string =>
  element
    .getAttributeNames()
    .filter((name) =>
      name === 'value' ? element.matches(NOT_EDITABLE) : GIVES_ADDRESS_OR_NAME.test(name) || NAMES_RECORD.test(name),
    )
    .map((name) => `${name}=${element.getAttribute(name)}`)
    .join()

const elementsOf = ({ source, submitter, event }: RequestDetails, { fields }: Inputs): Element[] =>
  [source, submitter, event?.target, ...fields].filter(isElement)

/** What must be equal even if other elements now hold it. */
const describe = ({ path }: RequestDetails, { attributes, fields }: Inputs): string =>
  JSON.stringify([
    // A relative path leads elsewhere once the page has another address.
    /^\/|:/.test(path) || urlOf(path),
    attributes.map(({ value }) => value),
    fields.flatMap(({ type, name, value }) => (type === 'hidden' && !CSRF_TOKEN.test(name) ? [name, value] : [])),
  ])

export function fingerprintOf(request: RequestDetails, inputs: Inputs): Fingerprint | undefined {
  for (const { attribute, value } of inputs.attributes) {
    if ((attribute.endsWith('vars') || IS_EXPRESSION.test(value)) && READS_WHAT_WE_CANNOT_CHECK.test(value)) return
  }
  for (const { form } of inputs.fields) form?.addEventListener('reset', noteReset)
  const labels = new WeakMap(elementsOf(request, inputs).map((element) => [element, labelOf(element)]))
  return { text: describe(request, inputs), labels }
}

/** In a check, it also follows all that the answer depends on. */
export function isSameRequest(request: SentRequest): boolean {
  const { fingerprint, source, submitter, givenTarget, job, sentAt } = request
  if (!fingerprint || job.ended > sentAt || [source, submitter, givenTarget].some(hasLeftPage)) return false
  const inputs = inputsOf(request)
  const elements = elementsOf(request, inputs)
  for (const element of [givenTarget, ...elements]) follow(element)
  return (
    describe(request, inputs) === fingerprint.text &&
    elements.every(
      (element) => !fingerprint.labels.has(element) || fingerprint.labels.get(element) === labelOf(element),
    ) &&
    !inputs.fields.some(({ form }) => resetAt.get(form!)! > sentAt)
  )
}
