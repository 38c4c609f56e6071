// The full build: the routing steps of the lite build, and the other aspects beside them.
import { isHtmx4, type AnyHtmx } from '../adapters/any-htmx.js'
import { extendHtmx2 } from '../adapters/htmx2/adapter.js'
import * as aspects2 from '../adapters/htmx2/aspects.js'
import { extendHtmx4 } from '../adapters/htmx4/adapter.js'
import { hooksFor, takeOverFromLite } from '../adapters/htmx4/aspects.js'
import type { Core4 } from '../adapters/htmx4/types.js'
import { INSTALLED } from '../core/installed.js'
import { fillInDefaults, ROUTING_DEFAULTS, type ResponseTargetsOptions } from '../core/options.js'
import { listenForRetry } from '../effects/retry-buttons.js'

export const DEFAULTS: Required<ResponseTargetsOptions> = { ...ROUTING_DEFAULTS, responseTargetLoginUrl: false }

export function extend(htmx: AnyHtmx): void {
  const earlier = htmx[INSTALLED]
  htmx[INSTALLED] = true
  fillInDefaults(htmx.config, DEFAULTS)
  listenForRetry(htmx.config)
  if (!isHtmx4(htmx)) {
    aspects2.listenToHtmx2()
    extendHtmx2(htmx, aspects2.onSwap, aspects2.onSend)
  } else if (earlier === undefined) extendHtmx4(htmx, hooksFor)
  else if (typeof earlier === 'object') takeOverFromLite(earlier as Core4)
}
