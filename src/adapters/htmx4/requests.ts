// Notes what the effects must know of a request of htmx 4, and how to send it again.
import { fieldsAtStake } from '../../effects/fields/reset.js'
import { reportProblems } from '../../effects/problems.js'
import { originOf, tick, type Origin, type SentRequest } from '../../effects/sent-request.js'
import type { Plan } from '../../plan/plan.js'
import { sentAfterRemoval } from './routing.js'
import type { Context, Core4 } from './types.js'

/** On the context, so that a copy of that has it too. */
const NOTED = Symbol()

/** What a repeat adds to the options of `htmx.ajax`, and so to its context. */
interface Repeat {
  repeats?: { origin: Origin; hadEvent: boolean }
}

/** Best asked for first at `htmx:config:request`: listeners may then change the request, and a queue may hold it. */
export const requestOf = (core: Core4, ctx: Context & { [NOTED]?: SentRequest }): SentRequest =>
  (ctx[NOTED] ??= noteRequest(core, ctx))

export const isNavigation = ({ request }: Context): boolean =>
  request.method === 'GET' && !!request.headers?.['HX-Boosted']

export function report(ctx: Context, plan: Plan): void {
  if (!sentAfterRemoval.has(ctx)) reportProblems(plan)
}

function noteRequest(core: Core4, ctx: Context & Repeat): SentRequest {
  const { sourceElement: source, sourceEvent: event, request, repeats } = ctx
  const { method } = request
  // A repeat goes through htmx.ajax, but must count as what it repeats.
  if (repeats && !repeats.hadEvent) ctx.event = undefined
  const options = ctx.event || !event.type ? ajaxOptionsOf(ctx) : {}
  return {
    ...(repeats?.origin ?? originOf(event, event.type === 'every' || event.type === 'load')),
    source,
    method,
    event,
    isNavigation: isNavigation(ctx),
    needs: [event.submitter, options.target as Element],
    send: senderOf(core, source, method, request.action, options, !!ctx.event),
    fields: fieldsAtStake(core, source, method),
    sentAt: tick(),
  }
}

/** htmx copies the options into the context, so they are what is left without its own notes. */
function ajaxOptionsOf(ctx: Context): Partial<Context> {
  const options: Record<string, unknown> = { ...ctx }
  for (const note of ['status', 'sourceEvent', 'event', 'request', 'indicators', 'disabledElements'])
    delete options[note]
  // The `request` option replaces htmx's own object, which can abort.
  if (!ctx.request.abort) options.request = { ...ctx.request, body: null }
  return options
}

const senderOf =
  (
    { htmx }: Core4,
    source: Element,
    method: string,
    path: string,
    options: object,
    hadEvent: boolean,
  ): SentRequest['send'] =>
  (event, origin) =>
    htmx.ajax(method, path, { ...options, source, event, repeats: { origin, hadEvent } })
