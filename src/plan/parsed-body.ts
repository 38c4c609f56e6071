// Looks into a body as htmx will, to see beforehand what it would show.
import { has } from '../htmx/capabilities.js'
import type { Core } from '../htmx/core.js'
import type { Config } from '../htmx/options.js'
import { attributeOf } from '../lookup/names.js'
import { matches } from '../lookup/tree.js'
import type { Exchange } from './exchange.js'
import { isWholePage } from './whole-page.js'

/** Nothing loads or runs in a template. Under Trusted Types this throws a TypeError. */
const parseFragment = (innerHTML: string): DocumentFragment =>
  Object.assign(document.createElement('template'), { innerHTML }).content

/** Whether the element would show in the target, as opposed to out of band or not at all. */
export const isContent = (element: Element, config: Config): boolean =>
  !matches(element, 'hx-partial, template, title, script, style') && !attributeOf(element, 'swap-oob', config)

export function makesElement(html: string, config: Config): boolean {
  try {
    return [...parseFragment(html).children].some((element) => isContent(element, config))
  } catch {
    return html.includes('<')
  }
}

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
