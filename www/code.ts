// A block of code, coloured as the site is built.
import highlighter from 'highlight.js'
import { ASPECT_NAMES } from '../src/aspects/table.js'
import { Html, markup } from './html.js'

const OUR_ATTRIBUTE = new RegExp(
  `<span class="hljs-attr">(hx-(?:response-(?:text|retry)|(?:${ASPECT_NAMES.join('|')})-[\\w*]+))</span>`,
  'g',
)

/** Focusable, so that a keyboard can scroll it, and with our attributes picked out. client/copy.ts adds the button. */
export function codeBlock(source: string, language = ''): Html {
  // It has no grammar for Blade, which is mostly HTML.
  const { value } = highlighter.highlight(source, { language: language === 'blade' ? 'html' : language || 'text' })
  return markup`<div class="code"><pre tabindex="0"><code>${new Html(value.replace(OUR_ATTRIBUTE, '<b>$1</b>'))}</code></pre></div>`
}
