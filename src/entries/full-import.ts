// The entry `htmx-response-targets`, which registers with the htmx that runs the page.
import { earlierGlobal } from '../setup/page-htmx.js'
import htmx from 'htmx.org'
import { extendFull } from '../builds/full.js'
import { startBundled } from '../setup/bundled.js'

export * from './full-register.js'

startBundled(htmx, earlierGlobal, extendFull)
