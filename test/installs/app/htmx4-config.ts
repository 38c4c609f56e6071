// Compiled beside htmx 4, never run.
import htmx from 'htmx.org'
import 'htmx-response-targets'

htmx.config.responseTargetLoginUrl = '/login'
// @ts-expect-error not a boolean
htmx.config.responseTargetUnsetsError = 1
