// A message that is visible too early, and `hx-response-text` and `hx-response-retry` where they do nothing.
import { responseValueNameOf } from '../../aspects/response-values.js'
import type { KnownRule } from '../../aspects/table.js'
import { attributeOf } from '../../lookup/names.js'
import type { Scope } from '../../lookup/selectors.js'
import { closest, contains } from '../../lookup/tree.js'
import { NOT_FOR_TEXT } from '../../messages/response-text.js'
import { isShown } from '../../messages/visibility.js'
import { visibleMessages } from '../../page/draw.js'
import { isRetryButton, TICKET } from '../../page/retry-buttons.js'
import type { CoreView } from '../core-view.js'
import { findingFor, type Finding } from '../finding.js'
import { elementsThroughShadows, hasHtmxAttribute, labelOf, rulesOn } from '../markup.js'
import { elementsNamedBy } from '../simulation.js'

/** Whether the rule could name this element or one of its ancestors, from any source. */
function mayReveal({ value, carrier }: KnownRule, element: Element): boolean {
  if (value === 'this') return contains(carrier, element)
  const css = value.replace(/^(closest|find|next|previous|global)(ElementSibling)?( |$)/, '').replace(/^<|\/>$/g, '')
  try {
    return !!closest(element, css || '[hidden], [popover], dialog')
  } catch {
    // Another check reports an invalid selector.
    return true
  }
}

export function checkMessageParts(core: CoreView, elements: Element[]): Finding[] {
  const fieldOf = (element: Element): string => attributeOf(element, 'response-text', core.config).trim()
  const parts = elements.filter(
    (one) => responseValueNameOf(fieldOf(one)) || (isRetryButton(one) && !one.hasAttribute(TICKET)),
  )
  if (!parts.length) return []

  const everything = elementsThroughShadows(document)
  const rules = everything.filter((one) => hasHtmxAttribute(core, one)).flatMap((one) => rulesOn(core, one))
  const fallbacks = rules.filter(({ aspect }) => aspect === 'fallback')
  // The rows of a table often repeat one selector, so each selector is tried once.
  const distinct = [...new Map(fallbacks.map((rule) => [rule.value === 'this' ? rule : rule.value, rule])).values()]
  // An element that was swapped in from a template is no mistake, though it is now outside the template.
  const templated = everything
    .filter((one) => one instanceof HTMLTemplateElement)
    .flatMap(({ content }) => elementsThroughShadows(content))
  const groupingKeyOf = (element: Element): string => `${element.localName} ${fieldOf(element)}`
  const copies = new Set(templated.filter(fieldOf).map(groupingKeyOf))

  function check(element: Element): Finding | undefined {
    const kind = 'outside-message'
    const attribute = fieldOf(element) ? 'hx-response-text' : 'hx-response-retry'
    const lead = `${attribute} on ${labelOf(element)} does nothing:`
    if (fieldOf(element) && element.matches(NOT_FOR_TEXT)) {
      return { kind, element, cause: `${lead} that element's text is not for reading.`, fix: 'Put it on a <span>.' }
    }
    if (copies.has(groupingKeyOf(element)) || distinct.some((rule) => mayReveal(rule, element))) return
    const fix = 'Move it into one, or name its element in an hx-fallback-error.'
    return { kind, element, cause: `${lead} it is in no fallback message and no template.`, fix }
  }
  return parts.map(check).filter((finding) => finding !== undefined)
}

export function checkMessageIsHidden(rule: KnownRule, scope: Scope): Finding | undefined {
  const [message] = rule.aspect === 'fallback' ? elementsNamedBy(rule, scope) : []
  if (!message || [...visibleMessages.keys()].includes(message) || !message.hasChildNodes()) return
  // CSS such as `display: flex` shows an element whatever its attributes say.
  const isHiddenByMarkup = !isShown(message)
  if (isHiddenByMarkup && !message.checkVisibility?.()) return
  return findingFor(
    rule,
    'message-visible',
    'names a message that is visible before any error.',
    isHiddenByMarkup
      ? 'Have your CSS set its display only while it is open.'
      : 'Give it hidden or popover="manual", or make it a closed <dialog>.',
  )
}
