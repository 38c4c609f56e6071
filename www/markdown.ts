// Reads the manual, which is the README, CONTRIBUTING and docs/.
import { Marked, type RendererObject, type Tokens } from 'marked'
import { readdirSync } from 'node:fs'
import { posix } from 'node:path'
import { ASPECT_NAMES } from '../src/aspects/table.js'
import { pathOf, readText } from './files.js'
import { Html, markup } from './html.js'

export interface Recipe {
  id: string
  title: string
  source: string
}

const RULE = new RegExp(`(hx-(?:response-text|(?:${ASPECT_NAMES.join('|')})-[\\w*]+)="[^"]*")`)

export const RECIPES_FILE = 'docs/recipes.md'

export const manualFiles = (): string[] => [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(pathOf('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]

export const urlOf = (file: string): string => `/docs/${posix.basename(file, '.md').toLowerCase()}`

/** As GitHub makes them, so that one link works in both places. */
const idOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

export const titleOf = (file: string): string => /^# (.*)/m.exec(readText(file))![1]

export function readRecipes(): Recipe[] {
  let title = ''
  return new Marked().lexer(readText(RECIPES_FILE)).flatMap((token) => {
    if (token.type === 'heading') title = token.text
    return token.type === 'code' ? { id: idOf(title), title, source: token.text } : []
  })
}

/** Focusable, so that a keyboard can scroll it, and with the rules picked out. */
export function codeBlock(source: string): Html {
  const parts = source.split(RULE)
  return markup`<pre tabindex="0"><code>${parts.map((part, index) => (index % 2 ? markup`<b>${part}</b>` : part))}</code></pre>`
}

export function renderMarkdown(file: string, renderCode: (source: string) => Html = codeBlock): Html {
  const renderer: RendererObject = {
    code: ({ text }: Tokens.Code): string => renderCode(text).text,
    table({ header, rows }: Tokens.Table): string {
      const contentOf = ({ tokens }: Tokens.TableCell): Html => new Html(this.parser.parseInline(tokens))
      // A narrow screen stacks the cells of a row, each under its column's name.
      const cellsOf = (row: Tokens.TableCell[]): Html[] =>
        row.map(
          (cell, column) =>
            markup`<td data-column="${header[column].text.replaceAll('`', '')}">${contentOf(cell)}</td>`,
        )
      // A wide table scrolls, which a keyboard can do only once it has the focus.
      return markup`<table tabindex="0"><thead><tr>${header.map((cell) => markup`<th>${contentOf(cell)}</th>`)}</tr></thead>
        <tbody>${rows.map((row) => markup`<tr>${cellsOf(row)}</tr>`)}</tbody></table>`.text
    },
    heading({ depth, text, tokens }: Tokens.Heading): string {
      return `<h${depth} id="${idOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`
    },
  }
  const marked = new Marked({
    renderer,
    walkTokens(token): void {
      if (token.type === 'link') token.href = token.href.replace(/^[\w./-]+\.md/, urlOf)
      if (token.type === 'image') token.href = posix.join('/', posix.dirname(file), token.href)
    },
  })
  return new Html(marked.parse(readText(file), { async: false }))
}
