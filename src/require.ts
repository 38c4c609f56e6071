// The entry `htmx-response-targets` for `require()`.
import { extend } from './builds/full.js'
import { startRequired } from './setup/required.js'

export * from './register.js'

startRequired(extend)
