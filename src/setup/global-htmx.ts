import { isHtmx, type AnyHtmx } from '../adapters/any-htmx.js'
import { logError } from '../htmx/name.js'

const LOADING_EVENTS = ['load', 'DOMContentLoaded', 'readystatechange']

/**
 * Calls `use` as soon as `window.htmx` is an htmx other than `known`. A deferred htmx loads after our script, so this
 * may wait.
 */
export function withGlobalHtmx(
  use: (htmx: AnyHtmx) => void,
  ifMissing = (): void => logError('htmx is not loaded'),
  known?: AnyHtmx,
): void {
  function check(): void {
    // Until htmx loads, `window.htmx` may be an element with the id "htmx".
    const { htmx } = window as { htmx?: unknown }
    const isFound = isHtmx(htmx) && htmx !== known
    if (!isFound && document.readyState !== 'complete') return
    for (const type of LOADING_EVENTS) document.removeEventListener(type, check, true)
    if (isFound) use(htmx)
    else ifMissing()
  }
  for (const type of LOADING_EVENTS) document.addEventListener(type, check, true)
  check()
}
