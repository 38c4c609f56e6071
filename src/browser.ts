// The entry for a script tag.
import { extend } from './cores/index.js'
import { withGlobalHtmx } from './global-htmx.js'

withGlobalHtmx(extend)
