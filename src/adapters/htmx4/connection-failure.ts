// Distinguishes a failed connection and a timeout from an abort, and from an error during the swap.
import { has } from '../../htmx/capabilities.js'
import type { ConnectionFailure } from '../../lookup/outcome.js'
import type { Context, Core4 } from './types.js'

export const failedBeforeBodyArrived = (ctx: Context): boolean =>
  ctx.status.startsWith('error') && !!ctx.fetch && ctx.text === undefined

/**
 * This reads the request's signal and not the error, because Firefox throws an AbortError for a body that was cut
 * short. `window.stop()` does not abort the signal, so it looks like a failed connection.
 */
export function connectionFailureOf(ctx: Context): ConnectionFailure | undefined {
  if (!failedBeforeBodyArrived(ctx)) return
  // The signal is missing if the `request` option of `htmx.ajax` has replaced htmx's own object.
  const { aborted, reason } = ctx.request.signal ?? {}
  // htmx gives the reason "timeout". A page's own `AbortSignal.timeout` gives a TimeoutError.
  if (reason === 'timeout' || reason?.name === 'TimeoutError') return 'timeout'
  if (!aborted) return 'network'
}

/** htmx 4.0.0 aborts on a timeout without a reason. This replaces its timer with one that gives the reason "timeout". */
export function noteTimeout(core: Core4, ctx: Context): void {
  if (has(core, 'timeoutReason') || !ctx.requestTimeout) return
  clearTimeout(ctx.requestTimeout)
  ctx.requestTimeout = setTimeout(
    () => {
      ctx.request.abort?.()
      // `fetch` already has the old signal, so only `connectionFailureOf` reads this one.
      ctx.request.signal = AbortSignal.abort('timeout')
    },
    core.htmx.parseInterval(ctx.request.timeout ?? core.htmx.config.defaultTimeout),
  )
}
