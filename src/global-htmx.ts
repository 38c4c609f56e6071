import type { Core } from './cores/index.js'
import { complain } from './report.js'

/** Calls `use` as soon as `window.htmx` exists, which with a deferred htmx is later than our script. */
export const withGlobalHtmx = (use: (htmx: Core) => void): void => {
  function check(): void {
    // Until htmx loads, an element with the id "htmx" would answer to this name.
    const { htmx } = window as { htmx?: Partial<Core> }
    const waiting = !htmx?.config && document.readyState !== 'complete'
    for (const type of ['load', 'DOMContentLoaded', 'readystatechange']) {
      document[waiting ? 'addEventListener' : 'removeEventListener'](type, check, true)
    }
    if (htmx?.config) use(htmx as Core)
    else if (!waiting) complain('htmx is not loaded')
  }
  check()
}
