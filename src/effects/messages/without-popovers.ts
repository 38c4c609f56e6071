// Does for a message what a browser without popovers does not: hides it until an error, and makes Dismiss work.
import type { Config } from '../../htmx/options.js'
import { ruleNameOf } from '../../lookup/names.js'
import { attributeNamesOf, closest, isElement, queryAll } from '../../lookup/tree.js'
import { followAll, keepChecking } from '../page-changes.js'
import { visibleMessageElements } from './lifecycle.js'
import { hide, isPopover, isWouldBePopover } from './visibility.js'

/** The values of every fallback rule in the page. */
const messageSelectors = (config: Config): string[] =>
  queryAll(document, '*').flatMap((carrier) =>
    attributeNamesOf(carrier)
      .filter((attribute) => ruleNameOf(attribute, config)[2] === 'fallback')
      .map((attribute) => carrier.getAttribute(attribute)!.trim()),
  )

/** The page's other popovers are left alone. A message is known by the id that a rule names. */
export function hideWithoutPopovers(config: Config): void {
  if ('popover' in HTMLElement.prototype) return
  function check(): boolean {
    const unopened = followAll('[popover][id]:not([hidden], [open])').filter(isWouldBePopover)
    const selectors = unopened.length ? messageSelectors(config) : []
    unopened.filter((popover) => selectors.includes(`#${popover.getAttribute('id')}`)).forEach(hide)
    return true
  }
  keepChecking(check, { isUrgent: true })
}

export function dismissWithoutPopovers({ target }: Event): void {
  const popovers = visibleMessageElements().filter((message) => message.hasAttribute('popover') && !isPopover(message))
  const id = popovers.length && isElement(target) && closest(target, '[popovertarget]')?.getAttribute('popovertarget')
  popovers.filter((message) => message.getAttribute('id') === id).forEach(hide)
}
