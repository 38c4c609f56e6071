// In a bundled app, the htmx that runs the page is either the one that we import or one from a script tag.
import { isHtmx, isHtmx4, type AnyHtmx } from '../adapters/any-htmx.js'
import { withGlobalHtmx } from './global-htmx.js'
import { logError } from '../htmx/name.js'

const NO_EXPORT =
  "htmx.org exports nothing, as happens when esbuild meets require('htmx.org') with htmx 4. Use import for both packages, or require for both."

export type Extend = (htmx: AnyHtmx) => void

/** `extend` runs for every htmx. For the htmx that runs the page, `start` runs instead. */
export function startBundled(imported: unknown, earlierGlobal: unknown, extend: Extend, start = extend): void {
  const own = isHtmx(imported) ? imported : undefined
  function adopt(pageHtmx: AnyHtmx): void {
    start(pageHtmx)
    if (!own) return
    extend(own)
    disableSpareHtmx(own, pageHtmx)
  }
  if (isHtmx(earlierGlobal) && earlierGlobal !== own) return adopt(earlierGlobal)
  if (own) start(own)
  function onNoOtherHtmx(): void {
    if (!own) logError(NO_EXPORT)
  }
  withGlobalHtmx(adopt, onNoOtherHtmx, own)
}

/** Our import has added a second htmx to a page that already has one. Only one of them may handle requests. */
function disableSpareHtmx(spare: AnyHtmx, pageHtmx: AnyHtmx): void {
  if (isHtmx4(spare)) {
    // The spare htmx would send each request a second time, and it has overwritten `window.htmx`.
    spare.initialize = (): void => {}
    Object.assign(window, { htmx: pageHtmx })
  } else if (isHtmx4(pageHtmx)) {
    spare.config.disableSelector = '*'
    logError(
      `the page has htmx ${pageHtmx.version} and the bundle ${spare.version}, which breaks Back. Import htmx-response-targets/response-targets, which brings no htmx.`,
    )
  }
}
