// The front page's offer of each file.
import { posix } from 'node:path'
import { gzipSync } from 'node:zlib'
import { integrityOf } from '../scripts/integrity.js'
import { codeBlock } from './code.js'
import { readText } from './files.js'
import { markup, type Html } from './html.js'

interface Download {
  name: string
  /** In the site, where the folder is also the one that the tag names. */
  path: string
  use: Html
  tagOf(url: string, content: string): string
}

const scriptWithHash = (url: string, content: string): string =>
  `<script src="${url}"\n        integrity="${integrityOf(content)}"></script>`

const DOWNLOADS: Download[] = [
  {
    name: 'Lite build',
    path: 'js/response-targets.lite.min.js',
    use: markup`Just <code>hx-target-*</code>. It replaces the official extension.`,
    tagOf: scriptWithHash,
  },
  {
    name: 'Full build',
    path: 'js/response-targets.min.js',
    use: markup`Targets, and a message with Try again for every other failure.`,
    tagOf: scriptWithHash,
  },
  {
    name: 'Stylesheet',
    path: 'css/response-targets.css',
    use: markup`Optional. It turns a message with <code>class="response-banner"</code> into a banner.`,
    tagOf: (url) => `<link rel="stylesheet" href="${url}">`,
  },
  {
    name: 'Debug build',
    path: 'js/response-targets.debug.js',
    use: markup`The full build for development. It explains mistakes in the console.`,
    tagOf: (url) => `<script src="${url}"></script>`,
  },
]

function download({ name, path, use, tagOf }: Download): Html {
  const content = readText(`dist/${posix.basename(path)}`)
  const kilobytes = (gzipSync(content, { level: 9 }).length / 1000).toFixed(1)
  return markup`<li>
    <p><a class="download" href="${path}" download>${name}</a> ${kilobytes} kB gzipped</p>
    <p>${use}</p>
    ${codeBlock(tagOf(`/${path}`, content), 'html')}
  </li>`
}

export const downloads = (): Html => markup`<ul class="downloads">${DOWNLOADS.map(download)}</ul>`
