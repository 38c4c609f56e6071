import { withMetaCharacter } from '../../lookup/names.js'
import type { Core4 } from './types.js'

/**
 * The listener runs after every extension's hook, and before the page's listeners. Adding the same listener twice does
 * nothing.
 */
export function listenFirst({ htmx }: Core4, name: string, listener: (event: CustomEvent) => void, once = false): void {
  window.addEventListener(withMetaCharacter(name, htmx.config), listener as EventListener, { capture: true, once })
}
