// Does for a message what a browser without popovers does not: hides it until an error, and makes Dismiss work.
import type { Config } from '../htmx/options.js'
import { ruleNameOf } from '../lookup/names.js'
import { attributeNamesOf, elementsIn, isElement, matches, queryAll } from '../lookup/tree.js'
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
  function check(changed: Node[]): void {
    const elements = changed.filter(isElement).flatMap(elementsIn)
    const unopened = elements.filter((one) => isWouldBePopover(one) && matches(one, '[id]:not([hidden], [open])'))
    const selectors = unopened.length ? messageSelectors(config) : []
    unopened.filter((popover) => selectors.includes(`#${popover.getAttribute('id')}`)).forEach(hide)
  }
  const changedBy = (record: MutationRecord): Node[] =>
    record.attributeName ? [record.target] : [...record.addedNodes]
  const observer = new MutationObserver((records) => check(records.flatMap(changedBy)))
  observer.observe(document, { subtree: true, childList: true, attributes: true, attributeFilter: ['hidden', 'open'] })
  check([document.documentElement])
}

export function dismissWithoutPopovers(target: Element | undefined, messages: Element[]): void {
  const popovers = messages.filter((message) => message.hasAttribute('popover') && !isPopover(message))
  popovers.filter((message) => message.getAttribute('id') === target?.getAttribute('popovertarget')).forEach(hide)
}
