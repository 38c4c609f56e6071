// The entry `htmx-response-targets/lite` for `require()`.
import { extendLite } from '../builds/lite.js'
import { startRequired } from '../setup/required.js'

startRequired(extendLite)
