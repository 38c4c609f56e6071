// The entry `htmx-response-targets/register`, which has no side effect.
import { extend, type Core } from './cores/index.js'
import { NAME } from './report.js'

export type { ResponseTargetsAttributes, StatusPattern } from './attributes.js'
export type { ResponseTargetsOptions } from './config.js'
export type { ResponseTargetsErrorDetail, ResponseTargetsErrorEvent } from './report.js'
export type { Aspect } from './rules.js'
export type { Outcome } from './status.js'

/** htmx 1.9, 2 or 4: the default export of `htmx.org`, or `window.htmx`. */
export interface HtmxInstance {
  config?: object
}

/** Adds the extension to an htmx instance. A second call does no harm. */
export const register = (htmx: HtmxInstance): void => {
  if (!isCore(htmx)) throw new TypeError(`${NAME}: register() takes the htmx object, the default export of htmx.org`)
  extend(htmx)
}

const isCore = (htmx: HtmxInstance | undefined): htmx is Core =>
  !!htmx?.config && ('defineExtension' in htmx || 'registerExtension' in htmx)
