// Every file that the site serves as it is. No part of a request becomes a path.
import { buildSync } from 'esbuild'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { tailwindFor } from '../scripts/tailwind.js'

export const pathOf = (file: string): string => fileURLToPath(new URL(`../${file}`, import.meta.url))
export const readText = (file: string): string => readFileSync(pathOf(file), 'utf8')

export const VERSIONS: string[] = JSON.parse(readText('test/support/versions.json'))
export const DEFAULT_VERSION = '2.0.11'

export interface Reply {
  location?: string
  status?: number
  type?: string
  body: string | Buffer
}

const SCRIPT = 'text/javascript; charset=utf-8'
const STYLE = 'text/css; charset=utf-8'
const file = (path: string, type: string) => (): Reply => ({ type, body: readFileSync(pathOf(path)) })

export const STYLESHEETS = ['theme', 'site', 'navigation', 'code', 'stage']

export const FILES = new Map<string, () => Reply | Promise<Reply>>([
  ...VERSIONS.map(
    (version) => [`/htmx-${version}.js`, file(`node_modules/htmx-${version}/dist/htmx.js`, SCRIPT)] as const,
  ),
  ...STYLESHEETS.map((name) => [`/${name}.css`, file(`www/styles/${name}.css`, STYLE)] as const),
  ['/bootstrap.css', file('node_modules/bootstrap/dist/css/bootstrap.min.css', STYLE)],
  [
    '/tailwind.css',
    async (): Promise<Reply> => ({ type: STYLE, body: await tailwindFor(readText('docs/recipes.md')) }),
  ],
  ['/toastify.css', file('node_modules/toastify-js/src/toastify.css', STYLE)],
  ['/toastify.js', file('node_modules/toastify-js/src/toastify.js', SCRIPT)],
  ['/bare.css', file('www/styles/bare.css', STYLE)],
  ['/response-targets.debug.js', file('dist/response-targets.debug.js', SCRIPT)],
  ['/response-targets.debug.js.map', file('dist/response-targets.debug.js.map', 'application/json')],
  ['/docs/site.png', file('docs/site.png', 'image/png')],
  ['/icon.svg', file('www/icon.svg', 'image/svg+xml')],
  [
    '/client.js',
    (): Reply => ({
      type: SCRIPT,
      body: buildSync({ entryPoints: [pathOf('www/client/main.ts')], bundle: true, write: false }).outputFiles[0].text,
    }),
  ],
])
