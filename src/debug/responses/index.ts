// Watches real responses, and warns of the mistakes that they reveal.
import { isHtmx4 } from '../../adapters/any-htmx.js'
import type { CoreView } from '../core-view.js'
import type { Finding } from '../finding.js'
import { checkClosedDialog, checkErrorStays, checkPileUp } from './error-boxes.js'
import { checkCannotClose, checkOutOfSight, checkValidationHidden } from './messages.js'
import { observeOutcomes } from './observed.js'
import { countAlerts } from './reaction.js'
import { checkSourceRemoved } from './removed-source.js'
import { checkLoginPage, checkUnseen } from './unhandled.js'

const CHECKS = [
  checkLoginPage,
  checkUnseen,
  checkErrorStays,
  checkPileUp,
  checkClosedDialog,
  checkValidationHidden,
  checkOutOfSight,
  checkCannotClose,
  checkSourceRemoved,
]

export function watchResponses(core: CoreView, warn: (finding: Finding) => void): void {
  countAlerts()
  observeOutcomes(core, (observed) => {
    for (const check of CHECKS) void Promise.resolve(check(observed)).then((finding) => finding && warn(finding))
  })
  if (isHtmx4(core.htmx)) warnOfStop(warn)
}

/** `window.stop()` fires no event, so the debug build wraps it. The other builds leave it alone. */
function warnOfStop(warn: (finding: Finding) => void): void {
  const { stop } = window
  window.stop = (): void => {
    const cause = 'On htmx 4, a request that window.stop() ends looks like a failed connection.'
    warn({
      kind: 'stop-looks-offline',
      element: document.body,
      cause,
      fix: 'Trigger htmx:abort on its element instead.',
    })
    stop.call(window)
  }
}
