// Checks for a response that no rule has handled.
import { isConnectionFailure, isError } from '../../lookup/outcome.js'
import { closest } from '../../lookup/tree.js'
import { urlOf } from '../../lookup/url.js'
import { messageFor } from '../../page/fallback.js'
import type { Exchange } from '../../plan/exchange.js'
import { showsNothing, styleOf } from '../../plan/swap-style.js'
import { isWholePage } from '../../plan/whole-page.js'
import { labelOf } from '../markup.js'
import type { Observed, ResponseCheck } from './observed.js'

/**
 * Two of the three signs must be present. A form for a new password has only one: it is a fragment, and has another
 * URL.
 */
function looksLikeLoginPage({ text, responseUrl }: Exchange): boolean {
  const hasPassword = /<input[^<>]*type=["']?password/i.test(text)
  const isNamedSo = /(log|sign)[-_]?(in|on)\b/i.test(urlOf(responseUrl!).pathname)
  return [hasPassword, isNamedSo, isWholePage(text)].filter(Boolean).length > 1
}

export const checkLoginPage: ResponseCheck = ({ exchange, plan }) => {
  const { target, responseUrl } = exchange
  const isLeftToHtmx = exchange.isRedirected && exchange.outcome === 200 && plan.action === 'leave'
  if (!isLeftToHtmx || target === document.body || showsNothing(exchange.usualSwapStyle())) return
  if (!plan.loginSign && !looksLikeLoginPage(exchange)) return
  return {
    kind: 'login-page-in-fragment',
    element: document.body,
    cause: `A redirect has put the login page ${urlOf(responseUrl!).pathname} where a fragment belongs.`,
    fix: `Add hx-fallback-error or hx-redirect-401="true" to <body>${plan.loginSign ? '' : '. If you have one, set responseTargetLoginUrl to that path'}.`,
  }
}

/** Whether the markup or the server has said how to handle this error, even if that is to show nothing. */
function isHandled({ exchange, plan }: Observed): boolean {
  const headers = exchange.responseHeaders()
  const isToldByServer = ['redirect', 'location', 'refresh', 'trigger'].some((name) => headers.has(`hx-${name}`))
  const isSilenced =
    showsNothing(styleOf(exchange.chosenSwap ?? plan.values.swap)) || plan.rules.fallback?.[0].value === 'none'
  // A broken rule is reported already, and other checks look at a message and a closed dialog.
  const isInDialog = !!plan.errorTarget && !!closest(plan.errorTarget, 'dialog')
  const isTaken = plan.action === 'redirect' || plan.problems.length > 0 || !!messageFor(plan) || isInDialog
  return isToldByServer || isSilenced || isTaken || exchange.isSwapRequested
}

export const checkUnseen: ResponseCheck = async (observed) => {
  const { exchange, plan } = observed
  if (!isError(exchange.outcome) || isHandled(observed)) return
  const { hasChanged, hasResponded } = await observed.reaction
  if (hasChanged || hasResponded) return
  const error = isConnectionFailure(plan.outcome) ? 'A failed connection' : `A ${plan.outcome}`
  return {
    kind: 'error-unseen',
    element: exchange.source,
    cause: `${error} for ${labelOf(exchange.source)} showed nothing, so the user cannot tell that it failed.`,
    fix: 'Add hx-fallback-error to <body>, with the selector of a hidden message.',
  }
}
