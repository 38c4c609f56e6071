import { marked } from 'marked'
import { download } from './page.js'

/** The HTML blocks of a Markdown page, each with the heading above it. */
export async function examplesIn(path) {
  let heading
  return marked.lexer(await download(path)).flatMap((token) => {
    if (token.type === 'heading') heading = token.text
    return token.type === 'code' && token.lang === 'html' ? { heading, markup: token.text } : []
  })
}

/** Opens an example as it stands. Its own script tags would load files that the test server does not have. */
export function openExample(core, markup, options) {
  const [, config = '{}'] = /<meta name="htmx-config" content='(.*?)'>/.exec(markup) ?? []
  const [, body = '', content = markup] = /<body([^>]*)>([^]*)<\/body>/.exec(markup) ?? []
  return core.open(content.replace(/<script[^]*?<\/script>/g, ''), { body, config: JSON.parse(config), ...options })
}
