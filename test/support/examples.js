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
  const [, config = '{}'] = /<meta name="htmx-config"\s+content='([^']*)'>/.exec(markup) ?? []
  const [, body = 'hx-ext="response-targets"', content = markup] = /<body([^>]*)>([^]*)<\/body>/.exec(markup) ?? []
  return core.open(content.replace(/<script (src|defer|type)[^]*?<\/script>/g, ''), {
    body,
    config: JSON.parse(config),
    ...options,
  })
}

/** All the recipes on one page. Where two have an attribute of the body or an id in common, the first counts. */
export function combine(examples) {
  const all = examples.map(({ markup }) => markup).join('\n')
  const attributes = new Set([...all.matchAll(/<body([^>]*)>/g)].flatMap(([, tag]) => tag.match(/\S+=".*?"/g)))
  let content = all.replace(/<\/?body[^>]*>|<meta[^>]*>/g, '')
  for (const [element, id] of [...content.matchAll(/<p id="(.+?)"[^]*?<\/p>/g)].reverse()) {
    if (content.split(`id="${id}"`).length > 2) content = content.replace(element, '')
  }
  return `${all.match(/<meta[^>]*>/g).join('')}<body ${[...attributes].join(' ')}>${content}</body>`
}
