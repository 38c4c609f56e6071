// Looks into a body as htmx will, to see beforehand what a selection finds.
import { has } from '../htmx/capabilities.js'
import type { Core } from '../htmx/core.js'
import type { Exchange } from './exchange.js'
import { parseFragment } from './fragment.js'
import { isWholePage } from './whole-page.js'

/** The selector that is in effect. It is empty if the whole body is swapped. */
export function selectionOf(exchange: Exchange, byRule?: string): string {
  const select = exchange.chosenSelect ?? byRule ?? exchange.usualSelect()
  return select === 'unset' ? '' : select
}

function parseBody(core: Core, html: string): DocumentFragment {
  if (!isWholePage(html)) return parseFragment(html)
  const page = new DOMParser().parseFromString(html, 'text/html')
  const fragment = page.createDocumentFragment()
  for (const part of has(core, 'selectBodyTag') ? [page.body] : [...page.body.children]) fragment.append(part)
  return fragment
}

export function inParsedBody(core: Core, html: string, find: (fragment: DocumentFragment) => unknown): boolean {
  try {
    return !!find(parseBody(core, html))
  } catch (error) {
    // A TypeError means that Trusted Types let only htmx parse, and the adapter then checks htmx's result. Any other
    // error means an invalid selector.
    return error instanceof TypeError
  }
}
