// The entry for a script tag.
import { extend } from './cores/index.js'
import { withGlobalHtmx } from './setup/global-htmx.js'

withGlobalHtmx(extend)
