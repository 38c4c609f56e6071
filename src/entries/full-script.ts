// The entry for a script tag.
import { extendFull } from '../builds/full.js'
import { withGlobalHtmx } from '../setup/global-htmx.js'

withGlobalHtmx(extendFull)
