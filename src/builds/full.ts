// The full build: target rules, and every other aspect beside them.
import { isHtmx4, type AnyHtmx } from '../adapters/any-htmx.js'
import { extendHtmx2Full } from '../adapters/htmx2/full.js'
import { extendHtmx4Full, takeOverFromLite } from '../adapters/htmx4/full.js'
import type { Core4 } from '../adapters/htmx4/types.js'
import { listenForFieldChanges } from '../effects/fields/changes.js'
import { isInMessage, requestsOf } from '../effects/messages/lifecycle.js'
import { listenForInput } from '../effects/requests/user-input.js'
import { listenForRetry } from '../effects/retry/buttons.js'
import { INSTALLED } from '../htmx/installed.js'
import { fillInDefaults, LITE_DEFAULTS, type ResponseTargetsOptions } from '../htmx/options.js'
import { reportTooOld, isTooOld } from '../htmx/too-old.js'

export const DEFAULTS: Required<ResponseTargetsOptions> = { ...LITE_DEFAULTS, responseTargetLoginUrl: false }

export function extendFull(htmx: AnyHtmx): void {
  const earlier = htmx[INSTALLED]
  htmx[INSTALLED] = true
  const isFirstCopy = earlier === undefined
  if (isTooOld(htmx)) {
    if (isFirstCopy) reportTooOld(htmx)
    return
  }
  fillInDefaults(htmx.config, DEFAULTS)
  listenForInput(isInMessage)
  listenForFieldChanges()
  listenForRetry(htmx.config, requestsOf)
  if (!isHtmx4(htmx)) extendHtmx2Full(htmx)
  else if (isFirstCopy) extendHtmx4Full(htmx)
  else if (typeof earlier === 'object') takeOverFromLite(earlier as Core4)
}
