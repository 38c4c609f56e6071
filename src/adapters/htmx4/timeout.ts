// htmx 4.0.0 aborts on a timeout without giving a reason.
import { has } from '../../htmx/capabilities.js'
import type { Context, Core4 } from './types.js'

/** Puts in a timer that does the same as htmx's, and leaves the reason that later versions give. */
export function noteTimeout(core: Core4, ctx: Context): void {
  if (has(core, 'timeoutReason') || !ctx.requestTimeout) return
  clearTimeout(ctx.requestTimeout)
  ctx.requestTimeout = setTimeout(
    () => {
      ctx.request.abort?.()
      // The request has gone, so only `connectionFailureOf` still reads this.
      ctx.request.signal = AbortSignal.abort('timeout')
    },
    core.htmx.parseInterval(ctx.request.timeout ?? core.htmx.config.defaultTimeout),
  )
}
