// For `require()` in a bundled app. It loads no htmx if the page has one.
import { isHtmx } from '../adapters/any-htmx.js'
import type { Htmx4 } from '../adapters/htmx4/types.js'
import { logError } from '../htmx/name.js'
import { startBundled, type Extend } from './bundled.js'
import { silenceOthersThan } from './unreachable-htmx.js'

declare function require(path: string): { default: unknown }

function loadHtmx(): unknown {
  const imported = require('./imported-htmx.js').default
  if (isHtmx(imported)) return imported
  // htmx 1.9 has no such file, and bundlers allow a missing file only inside a `try`.
  try {
    const reachable = require('htmx.org/dist/htmx.esm.js').default as Htmx4
    silenceOthersThan(reachable)
    return reachable
  } catch (error) {
    logError(`${error}`)
  }
}

export function startRequired(extend: Extend): void {
  const { htmx } = window as { htmx?: unknown }
  if (isHtmx(htmx)) extend(htmx)
  else startBundled(loadHtmx(), undefined, extend)
}
