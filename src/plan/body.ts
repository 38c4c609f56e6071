// What kind of text a response holds.
import type { Exchange } from './exchange.js'
import { isJson } from './json.js'

/** Plain text counts, since many servers label their fragments so, and some label everything JSON. */
export const isMarkup = ({ text, mediaType }: Exchange): boolean =>
  /^(text\/(html|plain))?$|xhtml|json/.test(mediaType()) && !isJson(text, mediaType())

/**
 * A comment, an element whose text is no markup, or a start tag with its attributes. Nothing in it must be closed, so it
 * never goes back over the text. The bound keeps a tag of megabytes from filling the engine's stack.
 */
const MARKUP =
  /<!(?=--)[^]*?(?:-->|$)|<(script|style|textarea)[\s>][^]*?(?:<\/\1|$)|<(!doctype(?!\s*svg)|[a-z][^\s/>]*)(?:[^>=]+|=\s*"[^"]*"?|=\s*'[^']*'?|=){0,999}/gi

/** Anything may come first: PHP prints its warnings there. An inline SVG may bring a doctype of its own. */
export function isWholePage(text: string): boolean {
  if (!/<(!doctype|html|body)/i.test(text)) return false
  const tags = new Set<string>()
  for (const [, , name = ''] of text.matchAll(MARKUP)) {
    tags.add(name.toLowerCase())
    if (tags.has('!doctype') || tags.has('html') || (tags.has('head') && tags.has('body'))) return true
  }
  return false
}
