// Runs the behaviour tests in happy-dom, against src/. Mocha gives each of its workers a server of its own.
import { build } from 'esbuild'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { loadScript, openWindow } from './happy-dom.js'
import { bundleModules } from './modules.js'
import { closePages, usePlatform } from './page.js'
import { startServer } from './server.js'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

const entry = (name) => `src/entries/${name}.ts`

async function bundleSource(plugins) {
  const script = async (name) =>
    (await build({ entryPoints: [entry(name)], bundle: true, write: false, plugins })).outputFiles[0].text
  const modules = {
    index: entry('full-import'),
    lite: entry('lite-import'),
    register: entry('full-register'),
    debug: entry('debug-import'),
  }
  return {
    '/bundle/browser.js': await script('full-script'),
    '/bundle/lite.js': await script('lite-script'),
    '/bundle/debug.js': await script('debug-script'),
    ...(await bundleModules(modules, plugins)),
  }
}

/** Mocha's root hooks. Without `versions`, no version of htmx is left out. */
export function hooksFor({ versions, plugins = [] }) {
  const platform = { openWindow, loadScript, collectGarbage, isBrowser: false, versions }
  let files, server
  usePlatform(platform)
  return {
    async beforeAll() {
      // Bundling is slow on a busy machine.
      this.timeout(0)
      server = await startServer((files ??= await bundleSource(plugins)))
      platform.origin = server.origin
    },
    afterEach: closePages,
    afterAll: () => server.close(),
  }
}
