// Checks for the mistakes that only a real response can reveal.
import { isConnectionFailure, isError } from '../../lookup/outcome.js'
import { closest, contains } from '../../lookup/tree.js'
import { urlOf } from '../../lookup/url.js'
import { isShown } from '../../messages/visibility.js'
import { messageFor } from '../../page/fallback.js'
import type { Exchange } from '../../plan/exchange.js'
import { isJson } from '../../plan/json.js'
import { addsToTarget, showsNothing, styleOf } from '../../plan/swap-style.js'
import { isWholePage } from '../../plan/whole-page.js'
import { nameOf } from '../elements.js'
import type { Finding } from '../finding.js'
import { hasErrorHandler } from '../handlers.js'
import type { Observed } from './observed.js'
import { isVisible } from './reaction.js'

export type ResponseCheck = (observed: Observed) => Finding | undefined | Promise<Finding | undefined>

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
  // A broken rule is reported already, and `checkOutOfSight` checks a message.
  const isTaken = plan.action === 'redirect' || plan.problems.length > 0 || !!messageFor(plan)
  return isToldByServer || isSilenced || isTaken || exchange.isSwapRequested || hasErrorHandler(exchange.source)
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
    cause: `${error} for ${nameOf(exchange.source)} showed nothing, so the user cannot tell that it failed.`,
    fix: 'Add hx-fallback-error to <body>, with the selector of a hidden message.',
  }
}

/** For each source, the box that shows its latest error, and that error's text. */
const shownErrors = new WeakMap<Element, { box: WeakRef<Element>; words: string }>()

export const checkErrorStays: ResponseCheck = async ({ exchange, plan, reaction }) => {
  const { source, target } = exchange
  const earlier = shownErrors.get(source)
  const { errorTarget, values } = plan
  shownErrors.delete(source)
  // If a swap rule adds each error to a list, the errors are meant to stay.
  if (errorTarget && !messageFor(plan) && !addsToTarget(styleOf(values.swap))) {
    const shown = { box: new WeakRef(errorTarget), words: '' }
    shownErrors.set(source, shown)
    const noteWords = (): string => (shown.words = errorTarget.textContent.trim())
    const observer = new MutationObserver(noteWords)
    observer.observe(errorTarget, { subtree: true, childList: true, characterData: true })
    await reaction
    return void observer.disconnect()
  }

  const box = earlier?.box.deref()
  const words = earlier?.words
  const successTarget = values.target ?? target
  if (isError(plan.outcome) || !box || !words || !successTarget || contains(successTarget, box)) return
  await reaction
  if (!isVisible(box) || box.textContent.trim() !== words) return
  const id = box.getAttribute('id')
  return {
    kind: 'error-stays',
    element: source,
    cause: `The error in ${nameOf(box)} is still on show after ${nameOf(source)} has succeeded.`,
    fix: id ? `Add hx-clear-2xx="#${id}".` : 'Add hx-clear-2xx, with the selector of its target rule.',
  }
}

export const checkValidationHidden: ResponseCheck = async ({ exchange, plan, reaction }) => {
  const { source, text } = exchange
  const form = closest(source, 'form')
  if (!form || plan.outcome !== 422 || plan.action !== 'fall back' || plan.rules.target) return
  const isOwnMarkup = !isJson(text, exchange.mediaType()) && (isWholePage(text) ? /<form/i : /\S/).test(text)
  await reaction
  // A listener may have given the error a target, or cancelled the fallback.
  if (!isOwnMarkup || !isShown(plan.values.fallback!)) return
  return {
    kind: 'validation-withheld',
    element: form,
    cause: `The fallback handled the 422 of ${nameOf(form)}, so the user does not learn what to correct.`,
    fix: 'Add hx-target-422="default" to <body> if the server sends the form back, or else give hx-target-422 a selector.',
  }
}

function isInView(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect()
  return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth
}

export const checkOutOfSight: ResponseCheck = async ({ plan, reaction }) => {
  const message = messageFor(plan)
  await reaction
  if (!message?.isConnected || !isShown(message) || (isVisible(message) && isInView(message))) return
  const [why, fix] = isVisible(message)
    ? ['it is outside the window', 'Make it a popover="manual", which stays in view.']
    : [
        'CSS hides it or an element above it',
        'Take off the class that does, or show it from the response-targets:fallback event.',
      ]
  return {
    kind: 'message-out-of-sight',
    element: message,
    cause: `An error revealed ${nameOf(message)}, but ${why}.`,
    fix,
  }
}
