// Records a request of htmx 4, and sends it again.
import type { Field } from '../../lookup/fields.js'
import { isElement } from '../../lookup/tree.js'
import { reportProblems } from '../../page/problems.js'
import type { Plan } from '../../plan/plan.js'
import { styleOf } from '../../plan/swap-style.js'
import { recordRequest } from '../../requests/record.js'
import { restoreHeaders, withFirstValues } from '../../requests/replay.js'
import type { Origin, Retry, SentRequest } from '../../requests/sent-request.js'
import { actionBehind } from '../../requests/user-input.js'
import { copyValues, entriesOf, type Entry } from '../../requests/values.js'
import { sentAfterRemoval } from './routing.js'
import type { Context, Core4, Detail, ElementData } from './types.js'

/** What we know of a request. It is kept on the context, so that a copy of the context has it too. */
interface Notes {
  core: Core4
  /** From before the page's listeners changed the request. */
  origin: Origin
  request?: SentRequest
}

const NOTES = Symbol()

/** A retry adds `retry` to the options of `htmx.ajax`, and so to its context. */
type OurContext = Context & { [NOTES]?: Notes; retry?: Retry }

/** What `hx-vals` gave for each request, which an extension that sends JSON reads in place of the body. */
const valsByRequest = new WeakMap<SentRequest, Entry[]>()

export const isNavigation = ({ request }: Context): boolean =>
  request.method === 'GET' && !!request.headers?.['HX-Boosted']

export const isPoll = ({ sourceEvent }: Context): boolean => ['every', 'load'].includes(sourceEvent.type!)

export const retryOf = (ctx: OurContext): Retry | undefined => ctx.retry

export function reportPlan(ctx: Context, plan: Plan): void {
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
  requestOf(ctx[NOTES]!.core, ctx)
}

/** If a listener has stopped `htmx:config:request` from bubbling, the record is made later, as the request leaves. */
export function requestOf(core: Core4, ctx: OurContext): SentRequest {
  const notes = notesOf(core, ctx)
  return (notes.request ??= record(ctx, notes))
}

function notesOf(core: Core4, ctx: OurContext): Notes {
  return (ctx[NOTES] ??= { core, origin: originOf(core, ctx) })
}

/** Apart from `originOf`, so that the function does not keep the context in memory. */
const constantly = (style: string) => (): string => style

function originOf(core: Core4, ctx: Context): Origin {
  const { sourceEvent, request, swap } = ctx
  // `htmx.ajax` makes up an event without a type, unless it is given one.
  const isFromAjax = !!ctx.event || !sourceEvent.type
  return {
    action: actionBehind(sourceEvent),
    isPoll: isPoll(ctx),
    isNavigation: isNavigation(ctx),
    isTargetGiven: isFromAjax,
    swapStyle: constantly(styleOf(swap) || core.htmx.config.defaultSwap),
    send: senderFor(request.method, request.action, isFromAjax ? ajaxOptionsOf(ctx) : {}),
  }
}

function restoreFirstRequest({ request, vals }: Context, original: SentRequest): void {
  request.method = original.method
  if (!original.isWrite) return
  request.action = original.url
  request.body = withFirstValues(original, request.body) as Context['request']['body']
  restoreHeaders(original, request.headers!)
  withFirstValues(original, vals, valsByRequest.get(original))
}

function record(ctx: OurContext, { core, origin }: Notes): SentRequest {
  const { sourceElement: source, sourceEvent: event, request, target } = ctx
  const original = ctx.retry?.original
  if (original) restoreFirstRequest(ctx, original)
  const { method, action: url, body, headers } = request
  const values = entriesOf(body)
  const skipsForm = method === 'DELETE'
  const outgoing = { core, source, method, url, values, headers: entriesOf(headers), event, skipsForm, noteValue }
  const sent = recordRequest(outgoing, origin, isElement(target) ? target : source, original)
  valsByRequest.set(sent, entriesOf(ctx.vals))
  return sent
}

/** What htmx has added to the context by itself, and what a retry supplies anew. */
const NOT_OPTIONS = ['status', 'sourceEvent', 'event', 'target', 'request', 'indicators', 'disabledElements', 'vals']

/** htmx copies the options of `htmx.ajax` into the context, so they are what is left of it. */
function ajaxOptionsOf(ctx: Context): object {
  const options: Record<string, unknown> = { ...ctx, values: copyValues(ctx.values) }
  for (const name of NOT_OPTIONS) delete options[name]
  // The `request` option replaces htmx's own object, which has `abort`.
  if (!ctx.request.abort) options.request = { ...ctx.request, headers: { ...ctx.request.headers }, body: null }
  return options
}

const senderFor =
  (method: string, path: string, options: object): Origin['send'] =>
  (retry) => {
    const { core, source, event = {}, target, origin } = retry.original
    // With the option `event`, the retry would pass for a script's request.
    const trigger = origin.isTargetGiven ? { event, target: target() } : { sourceEvent: event }
    const swap = retry.skipsSwap ? { swap: 'none' } : {}
    return (core as Core4).htmx.ajax(method, path, { ...options, ...trigger, ...swap, source, retry })
  }

/** htmx 4.0.0 keeps the values for each trigger, and later versions for the source. */
function noteValue({ source }: SentRequest, field: Field): void {
  const { _htmx, _htmx_state } = source as ElementData
  _htmx_state?.changedValues?.set(field, field.value)
  _htmx?.triggerSpecs?.forEach(({ values }) => values?.set(field, field.value))
}
