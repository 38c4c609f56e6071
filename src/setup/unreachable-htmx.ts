// For `require('htmx.org')`, esbuild picks the script file of htmx 4. That file starts an htmx that it neither exports
// nor makes global.
import type { Htmx4 } from '../adapters/htmx4/types.js'
import { withMetaCharacter } from '../lookup/names.js'
import { logError, NAME } from '../htmx/name.js'

/** Cancels the start-up and the history restores of every other htmx 4, so that this one runs the page alone. */
export function silenceOthersThan(htmx: Htmx4): void {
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
