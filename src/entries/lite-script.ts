// The lite build's entry for a script tag.
import { extendLite } from '../builds/lite.js'
import { withGlobalHtmx } from '../setup/global-htmx.js'

withGlobalHtmx(extendLite)
