import { build } from 'esbuild'

const pageCore = {
  name: 'page-core',
  setup(esbuild) {
    esbuild.onResolve({ filter: /^htmx\.org$/ }, ({ path }) => ({ path, namespace: 'page' }))
    esbuild.onLoad({ filter: /./, namespace: 'page' }, () => ({ contents: 'export default window.appHtmx' }))
  },
}

/**
 * Turns module entries into scripts, served as /module/<name>.js, that put their exports on `window.imported`.
 * They import `window.appHtmx` as htmx.org, so that one bundle serves a test on any core.
 */
export async function bundleModules(entries, plugins = []) {
  const files = {}
  for (const [name, entry] of Object.entries(entries)) {
    const options = { bundle: true, write: false, globalName: 'imported', plugins: [pageCore, ...plugins] }
    files[`/module/${name}.js`] = (await build({ entryPoints: [entry], ...options })).outputFiles[0].text
  }
  return files
}
