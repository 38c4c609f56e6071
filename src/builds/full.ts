// The full build: target rules, and every other aspect beside them.
import { isHtmx4, type AnyHtmx } from '../adapters/any-htmx.js'
import { extendHtmx2Full } from '../adapters/htmx2/full.js'
import { extendHtmx4Full, takeOverFromLite } from '../adapters/htmx4/full.js'
import type { Core4 } from '../adapters/htmx4/types.js'
import { isTooOld, reportTooOld } from '../htmx/capabilities.js'
import { INSTALLED } from '../htmx/core.js'
import { fillInDefaults, LITE_DEFAULTS, type ResponseTargetsOptions } from '../htmx/options.js'
import { startListening } from '../page/listeners.js'

export const DEFAULTS: Required<ResponseTargetsOptions> = { ...LITE_DEFAULTS, responseTargetLoginUrl: false }

export function extendFull(htmx: AnyHtmx): void {
  const earlier = htmx[INSTALLED]
  if (earlier === 'full') return
  htmx[INSTALLED] = 'full'
  const isFirstCopy = earlier === undefined
  if (isTooOld(htmx)) {
    if (isFirstCopy) reportTooOld(htmx)
    return
  }
  fillInDefaults(htmx.config, DEFAULTS)
  startListening(htmx.config)
  if (!isHtmx4(htmx)) extendHtmx2Full(htmx)
  else if (isFirstCopy) extendHtmx4Full(htmx)
  else takeOverFromLite(earlier as Core4)
}
