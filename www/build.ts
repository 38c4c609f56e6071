// `npm run build:site`. Every address in the site is relative, so that it works under any path.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { assets, pathOf } from './files.js'
import { pages } from './pages.js'

export const OUT = pathOf('www/out')

const files = { ...(await assets()), ...pages() }
rmSync(OUT, { recursive: true, force: true })
for (const [path, content] of Object.entries(files)) {
  mkdirSync(dirname(join(OUT, path)), { recursive: true })
  writeFileSync(join(OUT, path), content)
}
