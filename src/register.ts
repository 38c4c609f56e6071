// The entry `htmx-response-targets/register`, which has no side effect.
import { extend, isHtmx } from './cores/index.js'
import { NAME } from './setup/name.js'

export type { ResponseTargetsAttributes, StatusPattern } from './aspects/attributes.js'
export type { Aspect } from './aspects/table.js'
export type {
  ResponseTargetsErrorDetail,
  ResponseTargetsErrorEvent,
  ResponseTargetsFallbackDetail,
  ResponseTargetsFallbackEvent,
} from './effects/events.js'
export type { Outcome } from './lookup/outcome.js'
export type { ResponseTargetsOptions } from './setup/options.js'

/** htmx 1.9, 2 or 4: the default export of `htmx.org`, or `window.htmx`. */
export interface HtmxInstance {
  config?: object
}

/** Adds the extension to an htmx instance. A second call does no harm. */
export function register(htmx: HtmxInstance): void {
  if (!isHtmx(htmx)) throw new TypeError(`${NAME}: register() takes the htmx object, the default export of htmx.org`)
  extend(htmx)
}
