// The lite build: target rules, and a console error for any other rule.
import { isHtmx4, type AnyHtmx } from '../adapters/any-htmx.js'
import { extendHtmx2Lite } from '../adapters/htmx2/lite.js'
import { extendHtmx4Lite } from '../adapters/htmx4/lite.js'
import { isTooOld, reportTooOld } from '../htmx/capabilities.js'
import { INSTALLED } from '../htmx/core.js'
import { fillInDefaults, LITE_DEFAULTS } from '../htmx/options.js'

export function extendLite(htmx: AnyHtmx): void {
  if (INSTALLED in htmx) return
  htmx[INSTALLED] = 'lite'
  if (isTooOld(htmx)) return reportTooOld(htmx)
  fillInDefaults(htmx.config, LITE_DEFAULTS)
  if (isHtmx4(htmx)) extendHtmx4Lite(htmx)
  else extendHtmx2Lite(htmx)
}
