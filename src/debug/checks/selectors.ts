import type { WrittenRule } from '../../rules.js'
import { meaningOf } from '../../selectors.js'
import type { CoreView } from '../core.js'
import { nameOf } from '../elements.js'
import { about, type Finding } from '../finding.js'

/** Whether what a rule finds depends on the source. */
export const isRelative = ({ value }: WrittenRule): boolean => /^(closest|find|next|previous|host\b)/.test(value)

export function trySelector(
  core: CoreView,
  rule: WrittenRule,
  source: Element,
): { meaning: unknown } | { error: unknown } {
  try {
    return { meaning: meaningOf(rule, source, core.resolve) }
  } catch (error) {
    return { error }
  }
}

/**
 * Whether `next X` or `previous X` is sure to find something, going by the page's last or first match.
 * The core compares the source with every match on the way, which over the rows of a long table takes minutes.
 */
function hasMatchAtFarEnd({ aspect, value }: WrittenRule, source: Element): boolean {
  const [, direction, css] = /^(next|previous) (.+)/.exec(value) ?? []
  if (!css || aspect === 'template') return false
  try {
    const matches = (source.getRootNode() as ParentNode).querySelectorAll(css)
    return direction === 'next'
      ? source.compareDocumentPosition(matches[matches.length - 1]) === Node.DOCUMENT_POSITION_FOLLOWING
      : source.compareDocumentPosition(matches[0]) === Node.DOCUMENT_POSITION_PRECEDING
  } catch {
    // No match, or no CSS: the core says which.
    return false
  }
}

export function checkSelector(core: CoreView, rule: WrittenRule, source: Element): Finding | undefined {
  if (hasMatchAtFarEnd(rule, source)) return
  const result = trySelector(core, rule, source)
  if (!('error' in result)) return
  // The browser throws an object for an invalid selector, and the lookup a string for an empty result.
  if (typeof result.error !== 'string')
    return about(rule, 'invalid-selector', 'is not a valid selector.', 'Correct its syntax.')

  const wanted = rule.aspect === 'template' ? '<template>' : 'element'
  const from = isRelative(rule) ? ` from ${nameOf(source)}, which makes the request` : ''
  return about(
    rule,
    'selector-finds-nothing',
    `finds no ${wanted}${from}.`,
    `Correct it, or add that ${wanted} to the page.`,
  )
}
