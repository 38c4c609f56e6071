// `npm run build:site`. Every URL in the site is relative, so that it works under any path.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { assets, pathOf } from './files.js'
import { pages } from './pages.js'
import { searchIndexFor } from './search-index.js'

export const OUT = pathOf('www/out')

const allPages = pages()
const files = { ...(await assets()), ...allPages, ...(await searchIndexFor(allPages)) }
rmSync(OUT, { recursive: true, force: true })
for (const [path, content] of Object.entries(files)) {
  mkdirSync(dirname(join(OUT, path)), { recursive: true })
  writeFileSync(join(OUT, path), content)
}
