// The entry `htmx-response-targets/register`, which has no side effect.
import { isHtmx } from '../adapters/any-htmx.js'
import { DEFAULTS, extendFull } from '../builds/full.js'
import { NAME } from '../htmx/name.js'
import type { ResponseTargetsOptions } from '../htmx/options.js'

export type { ResponseTargetsAttributes, StatusPattern } from '../aspects/attributes.js'
export type { Aspect } from '../aspects/table.js'
export type { ResponseTargetsFallbackDetail, ResponseTargetsFallbackEvent } from '../messages/fallback-event.js'
export type { ResponseTargetsErrorDetail, ResponseTargetsErrorEvent } from '../page/problems.js'
export type { Outcome } from '../lookup/outcome.js'
export type { ResponseTargetsOptions } from '../htmx/options.js'

// htmx 1.9 and 4 have this interface. The type of htmx 2's configuration cannot be extended.
declare module 'htmx.org' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges with htmx's own
  interface HtmxConfig extends ResponseTargetsOptions {}
}

/** htmx 1.9, 2 or 4: the default export of `htmx.org`, or `window.htmx`. */
export interface HtmxInstance {
  config?: object
}

/** Adds the extension to an htmx instance, and puts any options on its `config`. A second call does no harm. */
export function register(htmx: HtmxInstance, options: ResponseTargetsOptions = {}): void {
  if (!isHtmx(htmx)) throw new TypeError(`${NAME}: register() takes the htmx object, the default export of htmx.org`)
  const known = Object.keys(DEFAULTS)
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown) throw new TypeError(`${NAME}: "${unknown}" is no option. The options are ${known.join(', ')}`)
  Object.assign(htmx.config, options)
  extendFull(htmx)
}
