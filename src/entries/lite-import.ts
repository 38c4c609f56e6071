// The entry `htmx-response-targets/lite`, which registers with the htmx that runs the page.
import { earlierGlobal } from '../setup/page-htmx.js'
import htmx from 'htmx.org'
import { extendLite } from '../builds/lite.js'
import { startBundled } from '../setup/bundled.js'

export type {
  Outcome,
  ResponseTargetsAttributes,
  ResponseTargetsErrorDetail,
  ResponseTargetsErrorEvent,
  ResponseTargetsOptions,
  StatusPattern,
} from './full-register.js'

startBundled(htmx, earlierGlobal, extendLite)
