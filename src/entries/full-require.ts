// The entry `htmx-response-targets` for `require()`.
import { extendFull } from '../builds/full.js'
import { startRequired } from '../setup/required.js'

export * from './full-register.js'

startRequired(extendFull)
