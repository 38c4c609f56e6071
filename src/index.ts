// The entry `htmx-response-targets`, which registers with the app's own htmx.
import htmx from 'htmx.org'
import { register } from './register.js'

export * from './register.js'

register(htmx)
