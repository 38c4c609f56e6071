// Keeps the README's script tags true to the version and to the bytes of the minified bundle.
import { createHash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'

const HASH = /integrity="sha384-[^"]*"/g

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'))
const hash = createHash('sha384').update(readFileSync('dist/response-targets.min.js')).digest('base64')
const readme = readFileSync('README.md', 'utf8')
if (!readme.match(HASH)) throw new Error('README.md has no integrity="sha384-…" to update')

writeFileSync(
  'README.md',
  readme
    .replace(HASH, `integrity="sha384-${hash}"`)
    .replace(new RegExp(`(?<=${name}[@-])\\d+\\.\\d+\\.\\d+`, 'g'), version),
)
