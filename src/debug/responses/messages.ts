// Checks a message that a real error has revealed.
import { closest, queryAll, rootOf } from '../../lookup/tree.js'
import { isShown } from '../../messages/visibility.js'
import { messageFor } from '../../page/fallback.js'
import { isRetryButton } from '../../page/retry-buttons.js'
import { isJson } from '../../plan/body-type.js'
import { isWholePage } from '../../plan/whole-page.js'
import { labelOf } from '../markup.js'
import type { ResponseCheck } from './observed.js'
import { canBeSeen } from './reaction.js'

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
    cause: `The fallback handled the 422 of ${labelOf(form)}, so the user does not learn what to correct.`,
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
  if (!message?.isConnected || !isShown(message) || (canBeSeen(message) && isInView(message))) return
  const [why, fix] = canBeSeen(message)
    ? ['it is outside the window', 'Make it a popover="manual", which stays in view.']
    : [
        'CSS hides it or an element above it',
        'Take off the class that does, or show it from the response-targets:fallback event.',
      ]
  return {
    kind: 'message-out-of-sight',
    element: message,
    cause: `An error revealed ${labelOf(message)}, but ${why}.`,
    fix,
  }
}

/** The browser closes the other kinds of popover on Escape, and on a click outside them. */
const isManualPopover = (message: Element): boolean =>
  !['', 'auto', 'hint'].includes(message.getAttribute('popover')?.toLowerCase() ?? '')

const INVOKER = '[popovertarget], [commandfor]'

function hasCloseButton(message: Element): boolean {
  const id = message.getAttribute('id')
  const targetOf = (button: Element): string | null =>
    button.getAttribute('popovertarget') ?? button.getAttribute('commandfor')
  const invokers = queryAll(rootOf(message), INVOKER)
  // A script may have wired up any other button in the message.
  const others = queryAll(message, 'button, [role=button]').filter(
    (one) => !isRetryButton(one) && !invokers.includes(one),
  )
  return others.length > 0 || invokers.some((button) => targetOf(button) === id)
}

/** Long enough for a page that hides its message on a timer. */
const CLOSES_WITHIN_SECONDS = 10

export const checkCannotClose: ResponseCheck = async ({ plan }) => {
  const message = messageFor(plan)
  if (!message || !isManualPopover(message) || hasCloseButton(message)) return
  await new Promise((over) => setTimeout(over, CLOSES_WITHIN_SECONDS * 1000))
  if (!isShown(message)) return
  const id = message.getAttribute('id')
  const button = `<button type="button" popovertarget="${id ?? 'that-id'}">Dismiss</button>`
  return {
    kind: 'message-cannot-close',
    element: message,
    cause: `${labelOf(message)} is still open after ${CLOSES_WITHIN_SECONDS} seconds, and has no button that closes it.`,
    fix: `${id ? 'Add' : 'Give it an id, and add'} ${button} to it.`,
  }
}
