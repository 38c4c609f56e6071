// Runs a folder of tests against the built files, in real browsers.
// usage: npm run test:browser -- [chromium] [firefox] [webkit] [--suite FOLDER] [--grep PATTERN]
import { build } from 'esbuild'
import { readdirSync, readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { launchChromium, launchFirefox } from '../scripts/browsers.ts'
import { bundleModules } from './support/modules.js'
import { startServer } from './support/server.js'
import { startWebKit } from './support/webkit.js'

const PATIENCE_MINUTES = 30

const visitWith = (launch) => async (url) => {
  // Nothing here listens to the network, and reporting each request slows Firefox down more and more.
  const browser = await launch({ networkEnabled: false })
  await (await browser.newPage()).goto(url)
  return { version: await browser.version(), close: () => browser.close() }
}
async function visitInWebKit(url) {
  const browser = await startWebKit()
  await browser.send('/url', { url }).catch((error) => {
    browser.close()
    throw error
  })
  return browser
}
const BROWSERS = { chromium: visitWith(launchChromium), firefox: visitWith(launchFirefox), webkit: visitInWebKit }

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { suite: { type: 'string', default: 'behaviour' }, grep: { type: 'string', default: '' } },
})
const unknown = positionals.find((name) => !(name in BROWSERS))
if (unknown) throw new Error(`No browser "${unknown}": choose from ${Object.keys(BROWSERS).join(', ')}`)

const suite = ['support/in-browser.js', ...readdirSync(`test/${values.suite}`).map((name) => `${values.suite}/${name}`)]
const stdin = { contents: suite.map((path) => `import './${path}'`).join('\n'), resolveDir: 'test' }
const files = {
  '/': '<!doctype html><body><script src="/node_modules/mocha/mocha.js"></script><script src="/suite.js"></script>',
  '/suite.js': (await build({ stdin, bundle: true, write: false, ignoreAnnotations: true })).outputFiles[0].text,
  '/bundle/browser.js': readFileSync('dist/response-targets.min.js'),
  '/bundle/lite.js': readFileSync('dist/response-targets.lite.min.js'),
  '/bundle/debug.js': readFileSync('dist/response-targets.debug.js'),
  ...(await bundleModules({
    index: 'dist/response-targets.esm.js',
    lite: 'dist/bundler/lite.js',
    register: 'dist/response-targets.register.js',
    debug: 'dist/response-targets.debug.esm.js',
  })),
}

async function runIn(name) {
  const server = await startServer(files)
  let browser
  try {
    browser = await BROWSERS[name](`${server.origin}/?grep=${encodeURIComponent(values.grep)}`)
    const silence = { passes: 0, failures: [`no result in ${PATIENCE_MINUTES} minutes`] }
    const result = await Promise.race([server.result, setTimeout(PATIENCE_MINUTES * 60_000, silence, { ref: false })])
    return { ...result, label: browser.version }
  } catch (error) {
    return { passes: 0, failures: [error.message], label: name }
  } finally {
    await browser?.close()
    server.close()
  }
}

for (const name of positionals.length ? positionals : Object.keys(BROWSERS)) {
  const { label, passes, failures, skips = 0, notes = [] } = await runIn(name)
  for (const note of notes) console.log(note)
  for (const failure of failures) console.log(`FAIL ${failure}`)
  console.log(`${label}: ${passes} passed, ${failures.length} failed${skips ? `, ${skips} skipped` : ''}`)
  if (failures.length || !passes) process.exitCode = 1
}
