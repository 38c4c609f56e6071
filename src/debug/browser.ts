// The debug build's entry for a script tag.
import { withGlobalHtmx } from '../setup/global-htmx.js'
import { debug } from './tools.js'

withGlobalHtmx(debug)
