// The front page's offer of each build.
import { gzipSync } from 'node:zlib'
import { integrityOf } from '../scripts/integrity.js'
import { codeBlock } from './code.js'
import { readText } from './files.js'
import { markup, type Html } from './html.js'

const BUILDS = [
  {
    name: 'Lite',
    file: 'response-targets.lite.min.js',
    use: markup`<code>hx-target-*</code> alone. It takes the place of the official extension.`,
  },
  {
    name: 'Full',
    file: 'response-targets.min.js',
    use: markup`That, and a message for every other failure, with Try again.`,
  },
]

function download({ name, file, use }: (typeof BUILDS)[number]): Html {
  const bundle = readText(`dist/${file}`)
  const kilobytes = (gzipSync(bundle, { level: 9 }).length / 1000).toFixed(1)
  return markup`<li>
    <p><a class="download" href="js/${file}" download>Download ${name.toLowerCase()}</a> ${kilobytes} kB gzipped</p>
    <p>${use}</p>
    ${codeBlock(`<script src="/js/${file}"\n        integrity="${integrityOf(bundle)}"></script>`, 'html')}
  </li>`
}

export const downloads = (): Html => markup`<ul class="downloads">${BUILDS.map(download)}</ul>`
