// The entry `htmx-response-targets` for `require()` in a bundled app. It loads no htmx if the page has one.
import type { Htmx4 } from './cores/htmx4/types.js'
import { extend, isHtmx } from './cores/index.js'
import { startBundled } from './setup/bundled.js'
import { complain } from './setup/name.js'
import { silenceOthersThan } from './setup/unreachable-htmx.js'

export * from './register.js'

declare function require(path: string): { default: unknown }

function loadHtmx(): unknown {
  const imported = require('./imported-htmx.js').default
  if (isHtmx(imported)) return imported
  // Without the `try`, bundlers would refuse this line beside htmx 1.9, which has no such file.
  try {
    const reachable = require('htmx.org/dist/htmx.esm.js').default as Htmx4
    silenceOthersThan(reachable)
    return reachable
  } catch (error) {
    complain(`${error}`)
  }
}

const { htmx } = window as { htmx?: unknown }
if (isHtmx(htmx)) extend(htmx)
else startBundled(loadHtmx(), undefined, extend)
