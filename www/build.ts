// `npm run build:site`. Every URL in the site is relative, so that it works under any path.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { assets, pathOf } from './files.js'
import { pages, searchPage } from './pages.js'
import { essentialFilesOf, searchIndexFor } from './search-index.js'

export const OUT = pathOf('www/out')

const allPages = pages()
const index = await searchIndexFor(allPages)
const files = { ...(await assets()), ...allPages, ...index, 'search.html': searchPage(essentialFilesOf(index)).text }
rmSync(OUT, { recursive: true, force: true })
for (const [path, content] of Object.entries(files)) {
  mkdirSync(dirname(join(OUT, path)), { recursive: true })
  writeFileSync(join(OUT, path), content)
}
