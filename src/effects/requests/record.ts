// Makes the record of a request.
import { isField, type Field } from '../../lookup/fields.js'
import { urlOf } from '../../lookup/url.js'
import { fieldsReadBy, isWrite, urlAttributesOf } from '../../lookup/request-markup.js'
import { isElement, isForm } from '../../lookup/tree.js'
import { watchFields } from '../fields/watch.js'
import { tick } from './clock.js'
import { jobOf } from './jobs.js'
import type { RequestBasics, SentRequest, WatchedFields } from './sent-request.js'
import { idOf, whileInPage, type WhileInPage } from './weak-elements.js'
import { dataAttributesOf, inputsOf, valuesByName, type Write } from './write.js'

/**
 * What an adapter reads from htmx, after the page's listeners have had their say. The record holds none of it strongly.
 */
export interface Outgoing {
  /** Without the values. */
  url: string
  values: unknown
  event?: Partial<Event>
  submitter?: Element | null
  target: Element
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

function writeOf(
  basics: RequestBasics,
  { url, event, submitter }: Outgoing,
  fields: Field[],
  values: Write['values'],
): Write {
  return {
    ...inputsOf(basics, fields, submitter),
    url: `${basics.method} ${resolved(url)}`,
    values,
    data: dataAttributesOf(basics.source, event?.target),
  }
}

const NO_FIELDS: WatchedFields = { watchedFields: [], states: new WeakMap(), carriedFields: [] }

function recordValues(basics: RequestBasics, outgoing: Outgoing): WatchedFields & Pick<SentRequest, 'write'> {
  const { source } = basics
  const values = valuesByName(outgoing.values)
  // Most GETs send no field, and are spared the lookups.
  if (!isWrite(basics) && !values.size && !isForm(source) && !isField(source)) return NO_FIELDS
  const fields = fieldsReadBy(basics)
  return {
    write: isWrite(basics) ? writeOf(basics, outgoing, fields, values) : undefined,
    ...watchFields(basics, fields, values, outgoing.event?.target),
  }
}

/** A retry takes from its `original` all that says which request it is. */
export function recordRequest(basics: RequestBasics, outgoing: Outgoing, original?: SentRequest): SentRequest {
  const { core, source, method, path, isNavigation, swapStyle, noteValue } = basics
  const { origin, send } = original ?? basics
  const { event, submitter, target, isTargetGiven } = outgoing
  const sentAt = tick()
  return {
    core,
    source,
    method,
    path,
    origin,
    isNavigation,
    swapStyle,
    send,
    noteValue,
    job: original?.job ?? jobOf(source, method, path, origin),
    sentAt,
    firstSentAt: original?.firstSentAt ?? sentAt,
    isRetry: !!original,
    event: heldWithTarget(event),
    submitter: submitter ? whileInPage(submitter, submitter) : undefined,
    target: whileInPage(target, target),
    targetId: idOf(target),
    isTargetGiven,
    destination: destinationOf(basics, submitter),
    ...recordValues(basics, outgoing),
  }
}
