// Checks for a popover message that the user cannot close.
import type { KnownRule } from '../../aspects/table.js'
import type { Scope } from '../../lookup/selectors.js'
import { queryAll, rootOf } from '../../lookup/tree.js'
import { isRetryButton } from '../../page/retry-buttons.js'
import { nameOf } from '../elements.js'
import type { Finding } from '../finding.js'
import { isClosedByScript } from '../handlers.js'
import { elementsOf } from '../simulation.js'

/** The browser closes the other kinds of popover on Escape, and on a click outside them. */
const isManualPopover = (message: Element): boolean =>
  !['', 'auto', 'hint'].includes(message.getAttribute('popover')?.toLowerCase() ?? '')

const INVOKER = '[popovertarget], [commandfor]'

function hasCloseButton(message: Element): boolean {
  const id = message.getAttribute('id')
  const targetOf = (button: Element): string | null =>
    button.getAttribute('popovertarget') ?? button.getAttribute('commandfor')
  const invokers = queryAll(rootOf(message), INVOKER)
  // We cannot read a script file, which may have wired up any other button in the message.
  const others = queryAll(message, 'button, [role=button]').filter(
    (one) => !isRetryButton(one) && !invokers.includes(one),
  )
  return others.length > 0 || invokers.some((button) => targetOf(button) === id)
}

export function checkMessageCanClose(rule: KnownRule, scope: Scope): Finding | undefined {
  const [message] = rule.aspect === 'fallback' ? elementsOf(rule, scope) : []
  if (!message || !isManualPopover(message) || hasCloseButton(message) || isClosedByScript(message)) return
  const id = message.getAttribute('id')
  const button = `<button type="button" popovertarget="${id ?? 'that-id'}">Dismiss</button>`
  return {
    kind: 'message-cannot-close',
    element: message,
    cause: `${nameOf(message)} is a manual popover with no way to close it, so it may cover a part of the page.`,
    fix: `${id ? 'Add' : 'Give it an id, and add'} ${button} to it.`,
  }
}
