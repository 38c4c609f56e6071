// A block of code, coloured as the site is built.
import { diffArrays } from 'diff'
import highlighter from 'highlight.js'
import { ASPECT_NAMES } from '../src/aspects/table.js'
import { Html, markup } from './html.js'

const OUR_ATTRIBUTE = new RegExp(
  `<span class="hljs-attr">(hx-(?:response-(?:text|retry)|(?:${ASPECT_NAMES.join('|')})-[\\w*]+))</span>`,
  'g',
)

/** A line is not new just because its tag now ends on a later line, or its field starts with another value. */
const comparable = (line: string): string => line.replace(/ value=".*?"|>$/g, '')

/** For each line of `source`, whether `earlier` lacks it. */
function newLinesIn(source: string, earlier: string): boolean[] {
  const [before, after] = [earlier, source].map((code) => code.split('\n').map(comparable))
  const changes = diffArrays(before, after).filter(({ removed }) => !removed)
  return changes.flatMap(({ value, added }) => value.map(() => added))
}

/** A coloured span may run over several lines. This closes it at the end of each line, and opens it again on the next. */
function linesOf(highlighted: string): string[] {
  const open: string[] = []
  return highlighted.split('\n').map((line) => {
    const start = open.join('')
    for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
      if (tag === '</span>') open.pop()
      else open.push(tag)
    }
    return start + line + '</span>'.repeat(open.length)
  })
}

/**
 * The block is focusable, so that a keyboard can scroll it, and picks out our attributes. With `earlier`, it marks the
 * lines that are new. client/copy.ts adds the button.
 */
export function codeBlock(source: string, language = '', earlier?: string): Html {
  // highlight.js has no grammar for Blade or Razor, which are mostly HTML.
  const { value } = highlighter.highlight(source, {
    language: ['blade', 'cshtml'].includes(language) ? 'html' : language || 'text',
  })
  const isNew = earlier ? newLinesIn(source, earlier) : []
  const lines = linesOf(value.replace(OUR_ATTRIBUTE, '<b>$1</b>'))
  const code = lines.map((line, index) => (isNew[index] ? `<ins>${line}</ins>` : line)).join('\n')
  return markup`<div class="code"><pre tabindex="0"><code>${new Html(code)}</code></pre></div>`
}
