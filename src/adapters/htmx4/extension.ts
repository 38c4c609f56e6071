// The adapter for htmx 4. It registers the hooks that the build gives it.
import { logError, NAME } from '../../htmx/name.js'
import { withMetaCharacter } from '../../lookup/names.js'
import type { Api, Context, Core4, Htmx4 } from './types.js'

export const isHistoryRestore = ({ request }: Context): boolean => !!request.headers?.['HX-History-Restore-Request']

/** No rule applies to the Back button's request, or to a response with `HX-Redirect`, `HX-Location` or `HX-Refresh`. */
export const isForRules = (ctx: Context): boolean =>
  !(isHistoryRestore(ctx) || ctx.hx.redirect || ctx.hx.location || ctx.hx.refresh === 'true')

/** `start` is called once htmx has accepted the extension, and returns the extension's hooks. */
export function extendHtmx4(htmx: Htmx4, start: (core: Core4) => object): void {
  const extension = {
    init(api: Api): void {
      Object.assign(extension, start({ htmx, api, find: (from, selector) => htmx.find(from, selector) }))
    },
  }
  if (htmx.registerExtension(NAME, extension) === false) logError('not in htmx.config.extensions')
}

/**
 * The listener runs after every extension's hook, and before the page's listeners. Adding the same listener twice does
 * nothing.
 */
export function listenFirst({ htmx }: Core4, name: string, listener: (event: CustomEvent) => void, once = false): void {
  window.addEventListener(withMetaCharacter(name, htmx.config), listener as EventListener, { capture: true, once })
}
