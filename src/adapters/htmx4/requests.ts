// Records a request of htmx 4, and sends it again.
import { reportProblems } from '../../effects/problems.js'
import { recordRequest } from '../../effects/record.js'
import { originOf } from '../../effects/requests/origin.js'
import type { RequestBasics, Retry, SentRequest } from '../../effects/requests/sent-request.js'
import { copyValues } from '../../effects/requests/values.js'
import { takePressedRetry } from '../../effects/retry/press.js'
import type { Field } from '../../lookup/fields.js'
import { isElement } from '../../lookup/tree.js'
import type { Plan } from '../../plan/plan.js'
import { styleOf } from '../../plan/swap-style.js'
import { sentAfterRemoval } from './routing.js'
import type { Context, Core4, Detail, ElementData } from './types.js'

/** What we know of a request. It is kept on the context, so that a copy of the context has it too. */
interface Notes {
  /** From before the page's listeners changed the request. */
  basics: RequestBasics
  isFromAjax: boolean
  request?: SentRequest
  isRefused?: boolean
}

const NOTES = Symbol()

/** A retry adds `retry` and `hasBorrowedEvent` to the options of `htmx.ajax`, and so to its context. */
type OurContext = Context & { [NOTES]?: Notes; retry?: Retry; hasBorrowedEvent?: boolean }

/** What `hx-vals` gave for each request, which an extension that sends JSON reads in place of the body. */
const valsByRequest = new WeakMap<SentRequest, unknown>()

export const isNavigation = ({ request }: Context): boolean =>
  request.method === 'GET' && !!request.headers?.['HX-Boosted']

export function report(ctx: Context, plan: Plan): void {
  if (!sentAfterRemoval.has(ctx)) reportProblems(plan)
}

/** Listens to `htmx:config:request` before the page does, and arranges to hear it after the page too. */
export function onConfigRequest(core: Core4, { type, detail }: CustomEvent<Detail>): void {
  notesOf(core, detail.ctx)
  // Adding the listener anew puts it behind any that the page has on the window.
  window.removeEventListener(type, afterConfigRequest)
  window.addEventListener(type, afterConfigRequest)
}

function afterConfigRequest(event: Event): void {
  const ctx: OurContext = (event as CustomEvent<Detail>).detail.ctx
  const notes = ctx[NOTES]!
  requestOf(notes.basics.core as Core4, ctx)
  if (notes.isRefused) event.preventDefault()
}

/** If a listener has stopped `htmx:config:request` from bubbling, the record is made later, as the request leaves. */
export function requestOf(core: Core4, ctx: OurContext): SentRequest {
  const notes = notesOf(core, ctx)
  if (!notes.request) {
    if (ctx.retry) amend(ctx, ctx.retry)
    notes.request = record(ctx, notes)
    if (ctx.vals) valsByRequest.set(notes.request, copyValues(ctx.vals))
    notes.isRefused = ctx.retry && !ctx.retry.approve(notes.request)
  }
  return notes.request
}

function amend({ request, vals }: Context, retry: Retry): void {
  request.body = retry.amend(request.method, request.action, request.body) as Context['request']['body']
  retry.restore(valsByRequest.get(retry.original), vals)
}

/** A queue or a confirmation may have held a retry back until the page has changed. */
export function maySend(core: Core4, ctx: OurContext): boolean {
  requestOf(core, ctx)
  return !ctx.retry || (!ctx[NOTES]!.isRefused && ctx.retry.prepare())
}

const notesOf = (core: Core4, ctx: OurContext): Notes => (ctx[NOTES] ??= describe(core, ctx))

function describe(core: Core4, ctx: OurContext): Notes {
  const { sourceElement: source, sourceEvent: event, request } = ctx
  const retry = (ctx.retry ??= takePressedRetry(source))
  // A retry goes through `htmx.ajax`, but the rules must treat it like the request that it repeats.
  if (ctx.hasBorrowedEvent) ctx.event = undefined
  // `htmx.ajax` makes up an event without a type, unless it is given one.
  const isFromAjax = retry ? retry.original.isTargetGiven : !!ctx.event || !event.type
  const basics = {
    core,
    source,
    method: request.method,
    path: request.action,
    origin: originOf(source, request.method !== 'GET', event),
    isNavigation: isNavigation(ctx),
    swapStyle: swapStyleWith(ctx.swap),
    send: senderOf(request.method, isFromAjax ? ajaxOptionsOf(ctx) : {}, !!ctx.event),
    noteValue,
  }
  return { basics, isFromAjax }
}

function record(ctx: OurContext, { basics, isFromAjax }: Notes): SentRequest {
  const { sourceEvent: event, request, target, retry } = ctx
  const outgoing = {
    url: request.action,
    values: request.body,
    event,
    submitter: event.submitter,
    target: isElement(target) ? target : basics.source,
    isTargetGiven: isFromAjax,
  }
  return recordRequest({ ...basics, method: request.method }, outgoing, retry)
}

/** What htmx has added to the context by itself, and what a retry supplies anew. */
const NOT_OPTIONS = [
  'status',
  'sourceEvent',
  'event',
  'target',
  'request',
  'indicators',
  'disabledElements',
  'retry',
  'vals',
]

/** htmx copies the options of `htmx.ajax` into the context, so they are what is left of it. */
function ajaxOptionsOf(ctx: Context): object {
  const options: Record<string, unknown> = { ...ctx, values: copyValues(ctx.values) }
  for (const name of NOT_OPTIONS) delete options[name]
  // The `request` option replaces htmx's own object, which has `abort`.
  if (!ctx.request.abort) options.request = { ...ctx.request, body: null }
  return options
}

const swapStyleWith =
  (swap: string): RequestBasics['swapStyle'] =>
  ({ core }) =>
    styleOf(swap) || (core as Core4).htmx.config.defaultSwap

const senderOf =
  (method: string, options: object, hadEvent: boolean): RequestBasics['send'] =>
  (retry) => {
    const { core, source, path, event, target, isTargetGiven } = retry.original
    const givenTarget = isTargetGiven ? { target: target() } : {}
    const all = { ...options, ...givenTarget, source, event: event(), retry, hasBorrowedEvent: !hadEvent }
    return (core as Core4).htmx.ajax(method, path, all)
  }

/** htmx 4.0.0 keeps the values for each trigger, and later versions for the source. */
function noteValue({ source }: SentRequest, field: Field): void {
  const { _htmx, _htmx_state } = source as ElementData
  _htmx_state?.changedValues?.set(field, field.value)
  _htmx?.triggerSpecs?.forEach(({ values }) => values?.set(field, field.value))
}
