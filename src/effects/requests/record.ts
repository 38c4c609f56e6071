// Makes the record of a request.
import { urlOf } from '../../lookup/address.js'
import { isEditable, isField, type Field } from '../../lookup/fields.js'
import { fieldsReadBy, isWrite, urlAttributesOf } from '../../lookup/request-markup.js'
import { isElement, isForm } from '../../lookup/tree.js'
import { controlsOf, isBlank, snapshotOf } from '../fields/controls.js'
import { resettableBy } from '../fields/reset.js'
import { tick } from './clock.js'
import { jobOf } from './jobs.js'
import type { RequestBasics, SentRequest } from './sent-request.js'
import { idsUpFrom, weakElement, whileInPage, type WhileInPage } from './weak-elements.js'
import { dataAttributesOf, inputsOf, valuesByName } from './write.js'

/** What an adapter reads from htmx, after the page's listeners have had their say. The record holds none of it strongly. */
export interface Outgoing {
  /** Without the values. */
  url: string
  values: unknown
  event?: Partial<Event>
  submitter?: Element | null
  target: Element
  /** Whether `htmx.ajax` was given that target. */
  isTargetGiven: boolean
}

/** A relative URL leads elsewhere once the page's own URL has changed. A fragment is never sent. */
const resolved = (url: string): string => (/^\/|^\w+:/.test(url) ? url : urlOf(url).href).split('#')[0]

/** Changes if a morph reuses the source or its submit button for another URL. */
export const destinationOf = ({ source, path }: RequestBasics, submitter?: Element | null): string =>
  [resolved(path), ...urlAttributesOf(source), ...(submitter ? urlAttributesOf(submitter) : [])].join()

const constant =
  <Value>(value: Value) =>
  (): Value =>
    value

/** An event keeps its target in memory, so it is held only while that target is in the page. */
const heldWithTarget = (event?: Partial<Event>): WhileInPage<Partial<Event>> =>
  isElement(event?.target) ? whileInPage(event.target, event) : constant(event)

const weakly = (fields: Field[]): WeakRef<Field>[] => fields.map((field) => new WeakRef(field))

/** Of the fields that a reset rule names, those whose state a success will have saved. */
function carriedOf(named: Field[], inputs: Field[], triggers: unknown[], values: Map<string, string[]>): Field[] {
  const isInput = new Set(inputs)
  const triggering = new Set(triggers)
  const carried = controlsOf(named).filter((control) => {
    const { field, parts } = control
    if ([field, ...parts].some((element) => triggering.has(element))) return true
    // An unchecked box is sent by leaving its name out.
    return (
      [field, ...parts].some((element) => isInput.has(element as Field)) && (values.has(field.name) || isBlank(control))
    )
  })
  return carried.map(({ field }) => field)
}

/** A retry takes from its `original` all that says which request it is. */
export function recordRequest(basics: RequestBasics, outgoing: Outgoing, original?: SentRequest): SentRequest {
  const { source, method, path, origin } = basics
  const { event, submitter, target } = outgoing
  const sentAt = tick()
  const values = valuesByName(outgoing.values)
  // Most GETs send no field, and are spared the lookups.
  const mayHaveFields = isWrite(basics) || values.size > 0 || isForm(source) || isField(source)
  const resettable = mayHaveFields ? resettableBy(basics) : []
  const inputs = isWrite(basics) || resettable.length ? fieldsReadBy(basics) : []
  const named = resettable.filter(isField)
  const watched = [...inputs.filter(({ name }) => name), ...named].filter(isEditable)
  return {
    ...basics,
    origin: original?.origin ?? origin,
    send: original?.send ?? basics.send,
    job: original?.job ?? jobOf(source, method, path, origin),
    sentAt,
    firstSentAt: original?.firstSentAt ?? sentAt,
    isRetry: !!original,
    event: heldWithTarget(event),
    submitter: weakElement(submitter),
    givenTarget: outgoing.isTargetGiven ? weakElement(target) : undefined,
    sourceIds: idsUpFrom(source),
    targetIds: idsUpFrom(target),
    destination: destinationOf(basics, submitter),
    write: isWrite(basics)
      ? {
          ...inputsOf(basics, inputs, submitter),
          url: `${method} ${resolved(outgoing.url)}`,
          values,
          data: dataAttributesOf(source, event?.target),
        }
      : undefined,
    watchedFields: weakly(watched),
    states: snapshotOf(controlsOf(watched)),
    carriedFields: weakly(carriedOf(named.filter(isEditable), inputs, [source, event?.target], values)),
  }
}
