// Makes the record of a request.
import { isField } from '../lookup/fields.js'
import { isWrite } from '../lookup/request-markup.js'
import { isElement, isForm } from '../lookup/tree.js'
import { NO_FIELDS, watchFields } from './fields/watch.js'
import { tick } from './requests/clock.js'
import { destinationOf } from './requests/destination.js'
import { jobOf, senderOf } from './requests/jobs.js'
import type { RequestBasics, Retry, SentRequest, WatchedFields } from './requests/sent-request.js'
import { entriesOf } from './requests/values.js'
import { idOf, whileInPage, type WhileInPage } from './requests/weak-elements.js'
import { writeOf, type Write } from './requests/write.js'

/**
 * What an adapter reads from htmx, after the page's listeners have had their say. The record holds no element strongly.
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

const constant =
  <Value>(value: Value) =>
  (): Value =>
    value

/** An event keeps its target in memory, so it is held only while that target is in the page. */
const heldWithTarget = (event?: Partial<Event>): WhileInPage<Partial<Event>> =>
  isElement(event?.target) ? whileInPage(event.target, event) : constant(event)

function fieldsOf(basics: RequestBasics, { values, event }: Outgoing, write?: Write): WatchedFields {
  const { source } = basics
  const names = new Set((write?.entries ?? entriesOf(values)).map(([name]) => name))
  // Most GETs send no field, and are spared the lookups.
  if (!write && !names.size && !isForm(source) && !isField(source)) return { ...NO_FIELDS, readAt: tick() }
  return watchFields(basics, names, event?.target)
}

/** A retry takes from its original all that says which request it is. */
export function recordRequest(basics: RequestBasics, outgoing: Outgoing, retry?: Retry): SentRequest {
  const { core, source, method, path, isNavigation, swapStyle, noteValue } = basics
  const original = retry?.original
  const { origin, send } = original ?? basics
  const { event, submitter, target, isTargetGiven } = outgoing
  const write = isWrite(basics) ? writeOf(method, outgoing.url, outgoing.values) : undefined
  const fields = retry?.sendsFirstValues ? original!.fields : fieldsOf(basics, outgoing, write)
  const sender = original?.sender ?? senderOf(basics)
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
    sender,
    job: original?.job ?? jobOf(sender, origin.isDrop && !fields.names.size ? write : undefined, !!write),
    sentAt,
    firstSentAt: original?.firstSentAt ?? sentAt,
    isRetry: !!original,
    event: heldWithTarget(event),
    submitter: submitter ? whileInPage(submitter, submitter) : undefined,
    target: whileInPage(target, target),
    targetId: idOf(target),
    targetIdAttribute: target.getAttribute('id') ?? '',
    isTargetGiven,
    destination: destinationOf(basics, submitter),
    write,
    fields,
  }
}
