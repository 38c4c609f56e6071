// For `require()` in a bundled app. It loads no htmx if the page has one.
import { isHtmx } from '../adapters/any-htmx.js'
import type { Htmx4 } from '../adapters/htmx4/types.js'
import { logError, NAME } from '../htmx/name.js'
import { withMetaCharacter } from '../lookup/names.js'
import { startBundled, type Extend } from './bundled.js'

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

/**
 * For `require('htmx.org')`, esbuild picks the script file of htmx 4, which starts an htmx that nothing can reach. This
 * cancels the start-up and the history restores of every other htmx 4, so that ours runs the page alone.
 */
function silenceOthersThan(htmx: Htmx4): void {
  const ownEvents = new WeakSet<object>()
  const note = (_element: Element, detail: object): void => void ownEvents.add(detail)
  const hooks = { htmx_before_process: note, htmx_before_history_restore: note }
  if (htmx.registerExtension(`${NAME}-require`, hooks) === false) {
    return logError(`with require() and esbuild, htmx.config.extensions must list ${NAME}-require too`)
  }
  function cancelIfForeign(event: Event): void {
    if (ownEvents.has((event as CustomEvent).detail)) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  for (const name of ['htmx:before:process', 'htmx:before:history:restore']) {
    window.addEventListener(withMetaCharacter(name, htmx.config), cancelIfForeign, true)
  }
}
