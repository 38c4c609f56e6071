// What must be done through htmx 4's DOM events, since an extension's hook cannot do it.
import { withMetaCharacter } from '../../lookup/names.js'
import type { Htmx4 } from './types.js'

/** Called from a hook, this listens for the DOM event of the same name. It follows every hook and precedes the page. */
export function afterOtherExtensions({ config }: Htmx4, name: string, act: () => void): void {
  window.addEventListener(withMetaCharacter(name, config), act, { capture: true, once: true })
}

/** The hx-head of htmx 4.0.0 calls no hook, and ignores `metaCharacter`. Adding the same listener again does nothing. */
export function beforeHeadMerge({ config }: Htmx4, listener: (event: Event) => void): void {
  const name = 'htmx:head:before:merge'
  for (const spelling of [name, withMetaCharacter(name, config)]) window.addEventListener(spelling, listener, true)
}
