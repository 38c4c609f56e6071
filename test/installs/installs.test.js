// Installs the package as a user would, in folders outside the checkout.
import { expect } from 'chai'
import { build as esbuild } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { build as vite } from 'vite'
import webpack from 'webpack'
import { launchChromium } from '../../scripts/browsers.ts'
import { startServer } from '../support/server.js'

const BUNDLERS = {
  esbuild: (app, entry) =>
    esbuild({ entryPoints: [entry], bundle: true, minify: true, outfile: join(app, 'out/app.js'), logLevel: 'error' }),
  Vite: (app, entry) =>
    vite({
      root: app,
      logLevel: 'error',
      build: { outDir: 'out', rollupOptions: { input: entry, output: { entryFileNames: 'app.js' } } },
    }),
  async webpack(app, entry) {
    const stats = await promisify(webpack)({
      mode: 'production',
      context: app,
      entry,
      output: { path: join(app, 'out'), filename: 'app.js' },
    })
    if (stats.hasErrors()) throw new Error(stats.toString())
  },
}

const IMPORTS = {
  main: "import 'htmx-response-targets'",
  lite: "import 'htmx-response-targets/lite'",
  register: "import htmx from 'htmx.org'; import { register } from 'htmx-response-targets/register'; register(htmx)",
  debug: "import 'htmx-response-targets/debug'",
}

const WITH_GLOBAL = (path) => `import './global.js'; import 'htmx-response-targets/${path}'`
const OTHER_WAYS = [
  ...['response-targets', 'response-targets.js', 'dist/response-targets.min.js'].map(WITH_GLOBAL),
  "import 'htmx-response-targets/dist/response-targets.esm.js'",
  "require('htmx.org'); require('htmx-response-targets')",
  "require('htmx.org'); require('htmx-response-targets/lite')",
  "import htmx from 'htmx.org'; window.app = htmx.config.timeout; require('htmx-response-targets')",
]

function run(cwd, program, ...args) {
  try {
    return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

describe('installs', () => {
  let folder, tarball, browser

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'response-targets-'))
    tarball = join(folder, run('.', 'npm', 'pack', '--silent', '--pack-destination', folder))
    browser = await launchChromium()
  })

  after(async () => {
    await browser?.close()
    rmSync(folder, { recursive: true })
  })

  function install(name, ...packages) {
    const app = join(folder, name)
    mkdirSync(app)
    writeFileSync(join(app, 'package.json'), '{ "private": true }')
    run(app, 'npm', 'install', '--no-audit', '--prefer-offline', ...packages)
    return app
  }

  /** The button sends one request, whose 404 is routed. It still does after Back has brought it from the server. */
  async function expectToRoute(scripts, files) {
    const body = `<body hx-ext="response-targets"><p id="error"></p>
      <button hx-get="/missing" hx-target-404="#error" hx-push-url="true">go</button></body>`
    const server = await startServer({ '/': `<!doctype html><html><head>${scripts}</head>${body}</html>`, ...files })
    const page = await browser.newPage()
    const [requests, thrown] = [[], []]
    page.on('request', (request) => request.url().endsWith('/missing') && requests.push(request))
    page.on('pageerror', ({ message }) => thrown.push(message))
    try {
      await server.willReply('/missing', { status: 404, body: 'Not here' })
      await page.goto(server.origin)
      for (const count of [1, 2]) {
        await page.waitForNetworkIdle({ idleTime: 150 })
        await page.click('button')
        const error = await page.waitForSelector('#error:not(:empty)', { timeout: 10_000 })
        expect(await error.evaluate(({ textContent }) => textContent)).to.equal('Not here')
        await page.waitForNetworkIdle({ idleTime: 50 })
        expect([requests.length, thrown]).to.eql([count, []])
        await page.evaluate('history.back()')
        await page.waitForSelector('#error:empty', { timeout: 10_000 })
      }
    } finally {
      await page.close()
      server.close()
    }
  }

  async function expectBundleToRoute(app, bundler, source, scripts = '') {
    writeFileSync(join(app, 'global.js'), "import htmx from 'htmx.org'; window.htmx = htmx")
    writeFileSync(join(app, 'entry.js'), source)
    rmSync(join(app, 'out'), { recursive: true, force: true })
    await BUNDLERS[bundler](app, join(app, 'entry.js'))
    await expectToRoute(`${scripts}<script type="module" src="/app.js"></script>`, {
      '/app.js': readFileSync(join(app, 'out/app.js')),
    })
  }

  for (const version of ['2.0.11', '4.0.2']) {
    describe(`from the tarball, with htmx ${version}`, () => {
      let app
      before(() => void (app = install(version, tarball, `htmx.org@${version}`)))

      for (const bundler of Object.keys(BUNDLERS)) {
        for (const [entry, source] of Object.entries(IMPORTS)) {
          it(`routes a 404 with ${bundler} and the ${entry} entry`, () => expectBundleToRoute(app, bundler, source))
        }
      }

      for (const source of OTHER_WAYS) {
        for (const bundler of ['esbuild', 'webpack']) {
          it(`routes a 404 with ${bundler} and ${source}`, () => expectBundleToRoute(app, bundler, source))
        }
      }

      // npm installs the latest htmx.org beside the package, whichever the page's script tag has.
      for (const inPage of version === '4.0.2' ? ['1.9.12', '2.0.11', '4.0.2'] : ['2.0.11']) {
        const tag = `<script src="/node_modules/htmx-${inPage}/dist/htmx.js"></script>`
        for (const [bundler, source] of [
          ...Object.keys(BUNDLERS).map((name) => [name, IMPORTS.main]),
          ['esbuild', IMPORTS.debug],
          ['esbuild', IMPORTS.lite],
          ['esbuild', "require('htmx-response-targets')"],
        ]) {
          it(`routes a 404 for a script tag of htmx ${inPage} with ${bundler} and ${source}`, () =>
            expectBundleToRoute(app, bundler, source, tag))
        }
      }

      for (const file of ['response-targets.lite.min.js', 'response-targets.min.js']) {
        it(`routes a 404 with the README's script tag for ${file}, whose hash is true`, async () => {
          const tags = readFileSync('README.md', 'utf8').matchAll(
            /<script src="(.+?)"\s+integrity="sha384-(.+?)"><\/script>/g,
          )
          const [tag, path, hash] = [...tags].find(([, src]) => basename(src) === file)
          const bundle = readFileSync(
            createRequire(join(app, 'entry.js')).resolve(`htmx-response-targets/dist/${basename(path)}`),
          )
          expect(createHash('sha384').update(bundle).digest('base64')).to.equal(hash)
          await expectToRoute(`<script src="/node_modules/htmx-${version}/dist/htmx.js"></script>${tag}`, {
            [path]: bundle,
          })
        })
      }

      for (const bundler of ['esbuild', 'Vite']) {
        it(`gives ${bundler} the stylesheet`, async () => {
          writeFileSync(join(app, 'entry.js'), "import 'htmx-response-targets/response-targets.css'")
          rmSync(join(app, 'out'), { recursive: true, force: true })
          await BUNDLERS[bundler](app, join(app, 'entry.js'))
          const sheet = readdirSync(join(app, 'out'), { recursive: true }).find((name) => name.endsWith('.css'))
          expect(readFileSync(join(app, 'out', sheet), 'utf8')).to.include('.response-banner')
        })
      }

      it('leaves the full build out of a bundle that imports the lite one', async () => {
        const bundles = []
        for (const source of [IMPORTS.main, IMPORTS.lite]) {
          writeFileSync(join(app, 'entry.js'), source)
          await BUNDLERS.esbuild(app, join(app, 'entry.js'))
          bundles.push(readFileSync(join(app, 'out/app.js'), 'utf8'))
        }
        expect(bundles.map((bundle) => bundle.includes('response-retry'))).to.eql([true, false])
      })

      it('compiles a strict TypeScript consumer', () => {
        const files = ['consumer.tsx', ...(version === '4.0.2' ? ['htmx4-config.ts'] : [])]
        for (const file of files) cpSync(`test/installs/app/${file}`, join(app, file))
        const options = '--strict --noEmit --jsx preserve --target es2022 --module esnext --moduleResolution bundler'
        expect(run(app, 'node', resolve('node_modules/typescript/bin/tsc'), ...options.split(' '), ...files)).to.equal(
          '',
        )
      })
    })
  }

  for (const source of [IMPORTS.main, IMPORTS.lite, "require('htmx.org'); require('htmx-response-targets')"]) {
    it(`routes a 404 from the tarball with htmx 1.9.10 and ${source}`, () =>
      expectBundleToRoute(install(`1.9.10-${source.length}`, tarball, 'htmx.org@1.9.10'), 'esbuild', source))
  }

  it('routes a 404 after an install from a git URL', async () => {
    // A repository of the files as they stand, committed or not.
    const repository = join(folder, 'repository')
    cpSync('.', repository, { recursive: true, filter: (path) => !['node_modules', '.git'].includes(basename(path)) })
    run(repository, 'git', 'init')
    run(repository, 'git', 'add', '.')
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'test')
    await expectBundleToRoute(install('git', `git+file://${repository}`, 'htmx.org@2.0.11'), 'esbuild', IMPORTS.main)
  })
})
