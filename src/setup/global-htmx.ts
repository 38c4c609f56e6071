import { isHtmx, type AnyHtmx } from '../cores/index.js'
import { complain } from './name.js'

const LOADING_EVENTS = ['load', 'DOMContentLoaded', 'readystatechange']

/** Calls `use` as soon as `window.htmx` exists, which with a deferred htmx is later than our script. */
export function withGlobalHtmx(use: (htmx: AnyHtmx) => void): void {
  function check(): void {
    // Until htmx loads, an element with the id "htmx" would answer to this name.
    const { htmx } = window as { htmx?: unknown }
    if (!isHtmx(htmx) && document.readyState !== 'complete') return
    for (const type of LOADING_EVENTS) document.removeEventListener(type, check, true)
    if (isHtmx(htmx)) use(htmx)
    else complain('htmx is not loaded')
  }
  for (const type of LOADING_EVENTS) document.addEventListener(type, check, true)
  check()
}
