import type { Config } from '../htmx/options.js'
import { attributeOf } from '../lookup/names.js'
import { matches } from '../lookup/tree.js'

/** Nothing loads or runs in a template. Under Trusted Types this throws a TypeError. */
export const parseFragment = (innerHTML: string): DocumentFragment =>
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
