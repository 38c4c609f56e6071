// Notes what the effects must know of a request of htmx 4, and how to send it again.
import { originOf } from '../../effects/requests/origin.js'
import { reportProblems } from '../../effects/problems.js'
import { noteRequest } from '../../effects/requests/lifecycle.js'
import type { Retry, SentRequest } from '../../effects/requests/sent-request.js'
import type { Plan } from '../../plan/plan.js'
import { sentAfterRemoval } from './routing.js'
import type { Context, Core4, ElementData } from './types.js'

/** On the context, so that a copy of that has it too. */
const NOTED = Symbol()

/** A retry adds this to the options of `htmx.ajax`, and so to its context. */
type RetryContext = Context & { retry?: Retry & { hadEvent: boolean } }

/** Best asked for first at `htmx:config:request`: listeners may then change the request, and a queue may hold it. */
export const requestOf = (core: Core4, ctx: Context & { [NOTED]?: SentRequest }): SentRequest =>
  (ctx[NOTED] ??= describe(core, ctx))

/** A queue or a confirmation may have held a retry back until it is no longer wanted. */
export const maySend = ({ retry }: RetryContext): boolean => !retry || retry.prepare()

export const isNavigation = ({ request }: Context): boolean =>
  request.method === 'GET' && !!request.headers?.['HX-Boosted']

export function report(ctx: Context, plan: Plan): void {
  if (!sentAfterRemoval.has(ctx)) reportProblems(plan)
}

function describe(core: Core4, ctx: RetryContext): SentRequest {
  const { sourceElement: source, sourceEvent: event, request, retry } = ctx
  // A retry goes through htmx.ajax, but must count as what it repeats.
  if (retry && !retry.hadEvent) ctx.event = undefined
  const options = ctx.event || !event.type ? ajaxOptionsOf(ctx) : {}
  const details = {
    core,
    source,
    method: request.method,
    path: request.action,
    origin: retry?.origin ?? originOf(event, event.type === 'every' || event.type === 'load'),
    event,
    isNavigation: isNavigation(ctx),
    submitter: event.submitter,
    givenTarget: options.target as Element,
    send: senderOf(options, !!ctx.event),
    noteValue,
  }
  return noteRequest(details, (name) => !!request.body?.has(name))
}

/** htmx copies the options into the context, so they are what is left without its own notes. */
function ajaxOptionsOf(ctx: Context): Partial<Context> {
  // The page may use its object of values again, for another record.
  const options: Record<string, unknown> = { ...ctx, values: { ...ctx.values } }
  for (const note of ['status', 'sourceEvent', 'event', 'request', 'indicators', 'disabledElements', 'retry'])
    delete options[note]
  // The `request` option replaces htmx's own object, which can abort.
  if (!ctx.request.abort) options.request = { ...ctx.request, body: null }
  return options
}

const senderOf =
  (options: object, hadEvent: boolean): SentRequest['send'] =>
  ({ core, source, method, path, event }, retry) =>
    (core as Core4).htmx.ajax(method, path, { ...options, source, event, retry: { ...retry, hadEvent } })

/** htmx 4.0.0 keeps the values for each trigger, and later versions for the source. */
function noteValue({ source }: SentRequest, field: HTMLInputElement): void {
  const { _htmx, _htmx_state } = source as ElementData
  _htmx_state?.changedValues?.set(field, field.value)
  _htmx?.triggerSpecs?.forEach(({ values }) => values?.set(field, field.value))
}
