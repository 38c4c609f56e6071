// What kind of text a response holds.
import type { Exchange } from './exchange.js'

export type BodyKind = 'html' | 'plain' | 'json' | 'other'

export function kindOf({ contentType, text }: Pick<Exchange, 'contentType' | 'text'>): BodyKind {
  const label = contentType.split(';')[0].trim().toLowerCase()
  // JSON never starts with `<`, but some servers put that label on everything.
  if (/^application\/json$|\+json$/.test(label)) return /^\s*</.test(text) ? 'html' : 'json'
  if (label === 'text/plain') return 'plain'
  return ['', 'text/html', 'application/xhtml+xml'].includes(label) ? 'html' : 'other'
}

/** Only the start is read, so that a body of any size takes no time. */
export const isWholePage = (text: string): boolean =>
  /^(\s|<\?xml[^>]*>|<!--((?!-->)[^])*-->)*<(!doctype|html)[\s>]/i.test(text.slice(0, 10_000))

/** What htmx would select from, in a document where nothing can load or run. */
function parse({ core, text }: Exchange): DocumentFragment {
  const documentOf = (html: string): Document => new DOMParser().parseFromString(html, 'text/html')
  if (!isWholePage(text)) return documentOf(`<body><template>${text}</template>`).querySelector('template')!.content
  const page = documentOf(text)
  const fragment = page.createDocumentFragment()
  for (const part of core.has.selectBodyTag ? [page.body] : [...page.body.children]) fragment.append(part)
  return fragment
}

export function hasMatch(exchange: Exchange, selector: string): boolean {
  try {
    return !!parse(exchange).querySelector(selector)
  } catch {
    // An invalid hx-select, or a policy for Trusted Types. The message is the safe answer.
    return false
  }
}
