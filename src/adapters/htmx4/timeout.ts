// htmx 4.0.0 aborts on a timeout without giving a reason.
import { has } from '../../htmx/capabilities.js'
import type { Context, Core4 } from './types.js'

/** Replaces htmx's timer with one that also records the reason "timeout", as later versions do. */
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
