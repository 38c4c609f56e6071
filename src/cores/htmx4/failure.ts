// Tells a failed connection and a timeout from an abort, and from an error in a swap.
import type { Failure } from '../../lookup/outcome.js'
import type { Context, Htmx4 } from './types.js'

const timedOut = new WeakSet<Context>()

/** htmx 4.0.0 aborts on a timeout without giving a reason. This puts in a timer that does the same, and takes note. */
export function noteTimeout(htmx: Htmx4, ctx: Context): void {
  if (!ctx.requestTimeout) return
  clearTimeout(ctx.requestTimeout)
  ctx.requestTimeout = setTimeout(
    () => {
      timedOut.add(ctx)
      ctx.request.abort?.()
    },
    htmx.parseInterval(ctx.request.timeout ?? htmx.config.defaultTimeout),
  )
}

export const endedInTransit = (ctx: Context): boolean =>
  ctx.status.startsWith('error') && !!ctx.fetch && ctx.text === undefined

/** It goes by the signal, since Firefox gives an AbortError for a body cut short. `window.stop()` leaves no trace. */
export function failureOf(ctx: Context): Failure | undefined {
  if (!endedInTransit(ctx)) return
  // The `request` option of htmx.ajax replaces the object that had the signal.
  const { signal } = ctx.request
  if (signal?.reason === 'timeout' || timedOut.has(ctx)) return 'timeout'
  if (!signal?.aborted) return 'network'
}
