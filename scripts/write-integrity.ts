// Keeps the README's script tags true to the version and to the bytes of the minified bundles.
import { readFileSync, writeFileSync } from 'node:fs'
import { integrityOf } from './integrity.js'

const SCRIPT_TAG = /(src="[^"]*\/([\w.-]+)"\s+integrity=")sha384-[^"]*/g

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'))
const readme = readFileSync('README.md', 'utf8')
if (!readme.match(SCRIPT_TAG)) throw new Error('README.md has no integrity="sha384-…" to update')

writeFileSync(
  'README.md',
  readme
    .replace(SCRIPT_TAG, (_tag, start: string, file: string) => start + integrityOf(readFileSync(`dist/${file}`)))
    .replace(new RegExp(`(?<=${name}[@-])\\d+\\.\\d+\\.\\d+`, 'g'), version),
)
