// The entry for a script tag.
import { extend } from './builds/full.js'
import { withGlobalHtmx } from './setup/global-htmx.js'

withGlobalHtmx(extend)
