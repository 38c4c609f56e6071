// What the manual prints, for the tests that run outside a browser.
import { marked } from 'marked'
import { readFileSync } from 'node:fs'

/** The Markdown tokens between this heading and the next. */
export function sectionOf(file, heading) {
  const tokens = marked.lexer(readFileSync(file, 'utf8'))
  const start = tokens.findIndex(({ type, text }) => type === 'heading' && text === heading)
  if (start < 0) throw new Error(`${file} has no heading "${heading}"`)
  const end = tokens.findIndex(({ type }, index) => index > start && type === 'heading')
  return tokens.slice(start + 1, end < 0 ? undefined : end)
}

export const recipe = (heading) => sectionOf('docs/recipes.md', heading).find(({ type }) => type === 'code').text

export const lastExampleOf = (file) =>
  marked.lexer(readFileSync(file, 'utf8')).findLast(({ type, lang }) => type === 'code' && lang === 'html').text
