// The project's files, and those that the site has beside its pages.
import { buildSync } from 'esbuild'
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { tailwindFor } from '../scripts/tailwind.js'

export const pathOf = (file: string): string => fileURLToPath(new URL(`../${file}`, import.meta.url))
export const readText = (file: string): string => readFileSync(pathOf(file), 'utf8')

/** The content of each file, by its path in the site. */
export type SiteFiles = Record<string, string | Buffer>

export const VERSIONS: string[] = JSON.parse(readText('test/support/versions.json'))

const COPIES: Record<string, string> = {
  ...Object.fromEntries(VERSIONS.map((one) => [`js/htmx-${one}.js`, `node_modules/htmx-${one}/dist/htmx.js`])),
  ...Object.fromEntries(readdirSync(pathOf('www/styles')).map((name) => [`css/${name}`, `www/styles/${name}`])),
  'js/response-targets.min.js': 'dist/response-targets.min.js',
  'js/response-targets.lite.min.js': 'dist/response-targets.lite.min.js',
  'js/response-targets.debug.js': 'dist/response-targets.debug.js',
  'css/response-targets.css': 'dist/response-targets.css',
  'js/toastify.js': 'node_modules/toastify-js/src/toastify.js',
  'css/toastify.css': 'node_modules/toastify-js/src/toastify.css',
  'css/bootstrap.css': 'node_modules/bootstrap/dist/css/bootstrap.min.css',
  'docs/site.png': 'docs/site.png',
  'icon.svg': 'www/icon.svg',
}

const bundle = (entry: string): string =>
  buildSync({ entryPoints: [pathOf(entry)], bundle: true, write: false }).outputFiles[0].text

export const assets = async (): Promise<SiteFiles> => ({
  ...Object.fromEntries(Object.entries(COPIES).map(([path, file]) => [path, readFileSync(pathOf(file))])),
  'css/tailwind.css': await tailwindFor(readText('docs/recipes.md')),
  'js/client.js': bundle('www/client/main.ts'),
  // At the top, since a service worker controls only the pages below it.
  'worker.js': bundle('www/worker/main.ts'),
})
