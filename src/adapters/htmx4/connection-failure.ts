// Tells a failed connection and a timeout from an abort, and from an error in a swap.
import type { ConnectionFailure } from '../../lookup/outcome.js'
import type { Context } from './types.js'

export const failedBeforeBodyArrived = (ctx: Context): boolean =>
  ctx.status.startsWith('error') && !!ctx.fetch && ctx.text === undefined

/** It goes by the signal, since Firefox gives an AbortError for a body cut short. `window.stop()` leaves no trace. */
export function connectionFailureOf(ctx: Context): ConnectionFailure | undefined {
  if (!failedBeforeBodyArrived(ctx)) return
  // The `request` option of htmx.ajax replaces the object that had the signal.
  const { aborted, reason } = ctx.request.signal ?? {}
  // The reason is htmx's own word, or the error of a page's `AbortSignal.timeout`.
  if (reason === 'timeout' || reason?.name === 'TimeoutError') return 'timeout'
  if (!aborted) return 'network'
}
