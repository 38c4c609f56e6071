// The debug build's entry for a script tag.
import { withGlobalHtmx } from '../setup/global-htmx.js'
import { debug } from '../debug/tools.js'

withGlobalHtmx(debug)
