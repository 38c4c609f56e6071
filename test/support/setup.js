// Runs the behaviour tests in happy-dom, against src/ with coverage counters.
import { build } from 'esbuild'
import { createInstrumenter } from 'istanbul-lib-instrument'
import { readFile } from 'node:fs/promises'
import { loadScript, openWindow } from './happy-dom.js'
import { closePages, usePlatform } from './page.js'
import { bundleModules } from './modules.js'
import { startServer } from './server.js'

const instrumenter = createInstrumenter({ esModules: true, parserPlugins: ['typescript'], compact: false })
const countCoverage = {
  name: 'coverage',
  setup: (esbuild) =>
    esbuild.onLoad({ filter: /src[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: instrumenter.instrumentSync(await readFile(path, 'utf8'), path),
      loader: 'ts',
    })),
}

const bundle = async (entry) =>
  (await build({ entryPoints: [entry], bundle: true, write: false, plugins: [countCoverage] })).outputFiles[0].text

const server = await startServer({
  '/bundle/browser.js': await bundle('src/browser.ts'),
  '/bundle/lite.js': await bundle('src/lite-browser.ts'),
  '/bundle/debug.js': await bundle('src/debug-browser.ts'),
  ...(await bundleModules(
    { index: 'src/index.ts', lite: 'src/lite.ts', register: 'src/register.ts', debug: 'src/debug.ts' },
    [countCoverage],
  )),
})
usePlatform({ origin: server.origin, openWindow, loadScript, isBrowser: false })

export const mochaHooks = { afterEach: closePages, afterAll: () => server.close() }
