// hx-sse, hx-multipart and hx-download take over a response before our usual hook runs, whichever loads first.
import { isError } from '../../lookup/outcome.js'
import { finishRequest, noteOutcome } from '../../page/request-lifecycle.js'
import { mediaTypesIn } from '../../plan/body-type.js'
import { planForResponse } from './exchange.js'
import { writePlan } from './overrides.js'
import { applyWithoutSwap } from './own-swap.js'
import { reportPlan, requestOf } from './requests.js'
import type { Context, Core4 } from './types.js'

export const takenOver = new WeakSet<Context>()

/** If a proxy has doubled the header, those extensions do not go by its last media type, so each one counts. */
const hasMediaType = ({ headers }: Response, start: string): boolean =>
  mediaTypesIn(headers.get('content-type')).some((type) => type.startsWith(start))

const isMultipart = (response: Response): boolean => hasMediaType(response, 'multipart/')
const isStream = (response: Response): boolean => isMultipart(response) || hasMediaType(response, 'text/event-stream')
const isAttachment = ({ headers }: Response): boolean => !!headers.get('content-disposition')?.includes('attachment')

/** Whether this is an error that our rules must handle, instead of the other extension. */
function isForUs(core: Core4, ctx: Context, raw: Response): boolean {
  const { status, headers } = raw
  const plan = planForResponse(core, { ...ctx, hx: {}, response: { raw, status, headers } })
  return isError(plan.outcome) && (plan.action !== 'leave' || !!plan.hasLostItsPlace)
}

/** The other extension may swap many times with this context, so we clear, reset and show messages once, here. */
function routeTakenOver(core: Core4, ctx: Context): void {
  takenOver.add(ctx)
  const plan = planForResponse(core, ctx)
  noteOutcome(requestOf(core, ctx), plan.outcome, plan)
  reportPlan(ctx, plan)
  writePlan(core, ctx, plan)
  applyWithoutSwap(core, ctx, plan)
  // A stream counts as ended when it starts.
  finishRequest(requestOf(core, ctx), plan.outcome)
}

export function followTakeover(core: Core4, ctx: Context): void {
  const send = ctx.fetch!

  function reclaim(response: Response): Response {
    const hasTakeoverHeaders = isStream(response) || isAttachment(response)
    if (!(hasTakeoverHeaders || ctx.swap === 'download') || !isForUs(core, ctx, response)) return response
    if (ctx.swap === 'download') ctx.swap = core.htmx.config.defaultSwap
    return hasTakeoverHeaders ? withoutTakeoverHeaders(response) : response
  }

  function check(response: Response): void {
    if (ctx.extensionPromise || isMultipart(response)) routeTakenOver(core, ctx)
  }

  ctx.fetch = (...request): Promise<Response> => {
    const arriving = Promise.resolve(send(...request)).then(reclaim)
    // htmx awaits the same promise. So this microtask runs just after htmx has offered the response to the other
    // extensions.
    arriving.then(
      (response) => queueMicrotask(() => check(response)),
      () => {},
    )
    return arriving
  }
}

function withoutTakeoverHeaders(response: Response): Response {
  const headers = new Headers(response.headers)
  headers.delete('content-disposition')
  if (isStream(response)) headers.set('content-type', 'application/octet-stream')
  return new Response(response.body, { status: response.status, headers })
}
