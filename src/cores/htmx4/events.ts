import { withMetaCharacter } from '../../lookup/names.js'
import type { Context, Detail, Htmx4 } from './types.js'

/** Called from a hook, this listens for the DOM event of the same name. It follows every hook and precedes the page. */
export function afterOtherExtensions({ config }: Htmx4, name: string, ctx: Context, act: (event: Event) => void): void {
  function listener(event: Event): void {
    if ((event as CustomEvent<Detail>).detail.ctx === ctx) act(event)
  }
  window.addEventListener(withMetaCharacter(name, config), listener, { capture: true, once: true })
}
