// Finds the elements that a rule's selector names. Each function throws on an invalid selector.
import type { Core } from '../htmx/core.js'
import { contains, isElement, queryAll, rootOf } from './tree.js'
import type { Rule } from './rules.js'

/** What a rule's value is resolved against. */
export interface Scope {
  core: Core
  source: Element
  /** Where a success would be swapped. */
  usualTarget?: Element
  requestUrl?: string
  /** The URL that the response came from, after any redirect. */
  responseUrl?: string
  isRedirected?: boolean
  /** Set only for a boosted GET, which asks for a whole page. `anchor` is what follows the link's `#`. */
  navigation?: { anchor?: string }
}

/** A selector, and the element on which it is written. */
type Selector = Pick<Rule, 'value' | 'carrier'>

/** Whether what a selector finds depends on where the search starts. */
export const isRelative = (selector: string): boolean => /^(closest|find|next|previous|host\b)/.test(selector)

/** The forms that htmx adds to CSS, other than `find`. Each names one element. */
const SINGLE_FORM = /^(<|(closest|next|previous|global|this|document|window|host|root)(ElementSibling)?( |$))/

/**
 * A plain selector is resolved from the body if the source has left the page, or is in a shadow root and the rule is
 * outside it.
 */
const startOf = ({ value, carrier }: Selector, source: Element): Element =>
  (source.isConnected && contains(carrier, source)) || isRelative(value) ? source : document.body

const isInPage = (found: unknown): found is Element => isElement(found) && found.isConnected

/** What `hx-target` would find, except that `this` is the element with the rule. */
export function findOne(rule: Selector, { core, source }: Scope): Element | undefined {
  const found = rule.value === 'this' ? rule.carrier : core.find(startOf(rule, source), rule.value)
  return isInPage(found) ? found : undefined
}

/** For each item of a list: every match of plain CSS or of `find …`, and the one element of any other form. */
export function findAll(rule: Selector, scope: Scope): Element[] {
  const found = itemsOf(rule.value).flatMap((value) => {
    const item = { ...rule, value }
    if (SINGLE_FORM.test(value)) return [findOne(item, scope)].filter(isElement)
    const start = startOf(item, scope.source)
    const css = value.replace(/^find(All)? /, '')
    return queryAll(css === value ? rootOf(start) : start, css)
  })
  return [...new Set(found)]
}

/** Splits at the commas that are outside quotes, brackets and `<…/>`. */
export function itemsOf(list: string): string[] {
  const items = ['']
  let depth = 0
  for (const [token] of list.matchAll(/\\.|"[^"]*"|'[^']*'|\/>|[^]/g)) {
    if (['(', '[', '<'].includes(token)) depth++
    if ([')', ']', '/>'].includes(token)) depth--
    if (token === ',' && !depth) items.push('')
    else items[items.length - 1] += token
  }
  return items.map((item) => item.trim())
}
