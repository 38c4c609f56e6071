// hx-sse, hx-multipart and hx-download take a response out of htmx's hands before our usual hook, in any load order.
import type { Context, Htmx4 } from './types.js'

export const labelOf = (response: Response): string => response.headers.get('content-type') ?? ''
const isMultipart = (response: Response): boolean => labelOf(response).startsWith('multipart/')
const isStream = (response: Response): boolean => isMultipart(response) || labelOf(response).includes('event-stream')
const isAttachment = ({ headers }: Response): boolean => !!headers.get('content-disposition')?.includes('attachment')

interface Takeover {
  /** Whether this is an error that our rules must have. */
  isOurs(response: Response): boolean
  /** Called once an extension has taken the response, and before it has delivered any of it. */
  onTaken(): void
}

export function watchForTakeover(htmx: Htmx4, ctx: Context, { isOurs, onTaken }: Takeover): void {
  const send = ctx.fetch!

  function reclaim(response: Response): Response {
    const isLabelled = isStream(response) || isAttachment(response)
    if (!(isLabelled || ctx.swap === 'download') || !isOurs(response)) return response
    if (ctx.swap === 'download') ctx.swap = htmx.config.defaultSwap
    return isLabelled ? withoutThoseLabels(response) : response
  }

  function check(response: Response): void {
    if (ctx.extensionPromise || isMultipart(response)) onTaken()
  }

  ctx.fetch = (...request): Promise<Response> => {
    const arriving = Promise.resolve(send(...request)).then(reclaim)
    // htmx waits for the same promise, so the microtask comes just after it has offered the response around.
    arriving.then(
      (response) => queueMicrotask(() => check(response)),
      () => {},
    )
    return arriving
  }
}

function withoutThoseLabels(response: Response): Response {
  const headers = new Headers(response.headers)
  headers.delete('content-disposition')
  if (isStream(response)) headers.set('content-type', 'application/octet-stream')
  return new Response(response.body, { status: response.status, headers })
}
