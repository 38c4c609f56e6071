// Tells a whole page from a fragment, in linear time.

/**
 * Matches a comment, an element whose text is not markup, or a start tag with its attributes. No part needs its closing
 * mark, so the pattern never backtracks. The limit of 999 keeps a huge tag from overflowing the stack.
 */
const MARKUP =
  /<!(?=--)[^]*?(?:-->|$)|<(script|style|textarea)[\s>][^]*?(?:<\/\1|$)|<(!doctype(?!\s*svg)|[a-z][^\s/>]*)(?:[^>=]+|=\s*"[^"]*"?|=\s*'[^']*'?|=){0,999}/gi

/**
 * The doctype need not come first, because PHP prints its warnings before it. The doctype of an inline SVG does not
 * count.
 */
export function isWholePage(text: string): boolean {
  if (!/<(!doctype|html|body)/i.test(text)) return false
  const tags = new Set<string>()
  for (const [, , name = ''] of text.matchAll(MARKUP)) {
    tags.add(name.toLowerCase())
    if (tags.has('!doctype') || tags.has('html') || (tags.has('head') && tags.has('body'))) return true
  }
  return false
}
