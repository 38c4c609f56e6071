// Reads the manual, which is the Markdown files at the top and in docs/.
import { Marked, type RendererObject, type Tokens } from 'marked'
import { readdirSync } from 'node:fs'
import { posix } from 'node:path'
import { pathOf, readText } from './files.js'
import { Html, markup } from './html.js'

export interface Example {
  id: string
  title: string
  source: string
}

export interface Heading {
  id: string
  title: string
  depth: number
}

export const manualFiles = (): string[] => [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync(pathOf('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]

/** All the pages of the manual are in one folder of the site. */
export const pageNameOf = (file: string): string => `${posix.basename(file, '.md').toLowerCase()}.html`

/** As GitHub makes them, so that one link works in both places. */
const idOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

export const titleOf = (file: string): string => /^# (.*)/m.exec(readText(file))![1]

/** The blocks of HTML that are whole pages. */
export function examplesOf(file: string): Example[] {
  let title = ''
  return new Marked().lexer(readText(file)).flatMap((token) => {
    if (token.type === 'heading') title = token.text
    const isPage = token.type === 'code' && token.lang === 'html' && token.text.includes('<body')
    return isPage ? { id: idOf(title), title, source: token.text } : []
  })
}

/** Those below the page's title. */
export const headingsOf = (file: string): Heading[] =>
  new Marked().lexer(readText(file)).flatMap((token) => {
    if (token.type !== 'heading' || token.depth === 1) return []
    return { id: idOf(token.text), title: token.text.replace(/[\\`]/g, ''), depth: token.depth }
  })

/** A heading below the title is a link to itself. */
export const heading = (depth: number, id: string, content: Html | string): Html =>
  markup`<h${depth} id="${id}">${depth > 1 ? markup`<a class="permalink" href="#${id}">${content}</a>` : content}</h${depth}>`

/** The site has each built file in the folder that the manual's tags name. */
const inSite = (file: string): string => `../${file.endsWith('.css') ? 'css' : 'js'}/${posix.basename(file)}`

export function renderMarkdown(file: string, renderCode: (source: string, language?: string) => Html): Html {
  const renderer: RendererObject = {
    code: ({ text, lang }: Tokens.Code): string => renderCode(text, lang).text,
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
    link({ href, tokens }: Tokens.Link): string | false {
      const content = new Html(this.parser.parseInline(tokens))
      return /^(\.\.\/)?dist\//.test(href) && markup`<a href="${inSite(href)}" download>${content}</a>`.text
    },
    heading({ depth, text, tokens }: Tokens.Heading): string {
      return heading(depth, idOf(text), new Html(this.parser.parseInline(tokens))).text
    },
  }
  const marked = new Marked({
    renderer,
    walkTokens(token): void {
      if (token.type === 'link') token.href = token.href.replace(/^[\w./-]+\.md/, pageNameOf)
      if (token.type === 'image') token.href = posix.basename(token.href)
    },
  })
  return new Html(marked.parse(readText(file), { async: false }))
}
