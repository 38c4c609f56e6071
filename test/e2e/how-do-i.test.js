// Runs each answer under "How do I…", and the checklist's handler, with the code that the manual prints.
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { launchChromium } from '../../scripts/browsers.ts'
import { LATEST_VERSIONS, pause, PROXY_PAGE } from '../support/page.js'
import { recipe, sectionOf } from '../support/printed.js'
import { startServer } from '../support/server.js'

const { rows } = sectionOf('docs/troubleshooting.md', 'How do I…').find(({ type }) => type === 'table')
const codeFor = (words) => /`(.+?)`/.exec(rows.find(([to]) => to.text.includes(words))[1].text)[1]

const codeUnder = (heading, file = 'docs/troubleshooting.md') =>
  sectionOf(file, heading).find(({ type }) => type === 'code').text

const siteOf = (
  html,
  inMessage = '',
) => `<body hx-ext="response-targets" hx-fallback-error="#trouble" hx-target-422="default">
  ${html}<p id="trouble" popover="manual">Failed ${inMessage}</p>`
const formOf = (fields) => `<form hx-post="/r" hx-swap="outerHTML">${fields}<button>Send</button></form>`
const LOAD = '<button hx-get="/r" hx-target="output">Load</button><output></output>'

for (const version of LATEST_VERSIONS) {
  describe(`how do I, on htmx ${version}`, function () {
    this.timeout(60_000)
    let browser, server, page

    before(async () => (browser = await launchChromium()))
    after(() => browser?.close())
    afterEach(async () => {
      await page.close()
      await server.close()
    })

    async function open(body, reply, files) {
      const scripts = `<script src="/node_modules/htmx-${version}/dist/htmx.js"></script><script src="/ours.js"></script>`
      const ours = readFileSync('dist/response-targets.min.js')
      server = await startServer({ '/': `<!doctype html>${scripts}${body}`, '/ours.js': ours, ...files })
      server.willReply('*', reply)
      page = await browser.newPage()
      await page.goto(server.origin)
    }
    const shows = (words) => page.waitForFunction((text) => document.body.innerText.includes(text), {}, words)

    it('focus the wrong field', async () => {
      const body = formOf(`<input name="a"><input name="b" ${codeFor('Focus')}>`)
      await open(siteOf(formOf('<input name="a"><input name="b">')), { status: 422, body })
      await page.type('[name=a]', 'x\n')
      await page.waitForSelector('[name=b]:focus', { timeout: 5000 })
    })

    it('keep a chosen file', async () => {
      const field = codeFor('chosen file')
      await open(siteOf(formOf(field)), { status: 422, body: formOf(`${field} Too large`) })
      await (await page.$('input')).uploadFile('LICENSE')
      await page.click('button')
      await shows('Too large')
      expect(await page.$eval('input', ({ files }) => files[0]?.name)).to.equal('LICENSE')
    })

    it('end a poll', async () => {
      const poller = `<p hx-get="/r" hx-trigger="every 100ms" ${codeFor('286')}></p>`
      await open(siteOf(poller), { status: 286, body: '<p>Finished</p>' })
      await shows('Finished')
      await pause(200)
      const polls = server.received().length
      await pause(400)
      expect(server.received()).to.have.length(polls)
    })

    it('show a request id', async () => {
      await open(siteOf(LOAD, codeFor('request id')), { status: 500, headers: { 'X-Request-Id': 'a41f' } })
      await page.click('button')
      await shows('Failed a41f')
    })

    it("get past a firewall's challenge", async () => {
      await open(recipe('Offer a reload after a CSRF failure'), {
        status: 403,
        headers: { 'cf-mitigated': 'challenge' },
        body: PROXY_PAGE,
      })
      await page.click('button')
      await shows('out of date')
      const [load] = await Promise.all([page.waitForNavigation(), page.click('#stale a')])
      expect(load.url()).to.equal(`${server.origin}/`)
    })

    const filesOf = (page) => ({
      '/': `<!doctype html>${page}`,
      ...Object.fromEntries(
        ['min', 'esm'].flatMap((kind) => [
          [`/js/htmx.${kind}.js`, readFileSync(`node_modules/htmx-${version}/dist/htmx.${kind}.js`)],
          [`/js/response-targets.${kind}.js`, readFileSync(`dist/response-targets.${kind}.js`)],
        ]),
      ),
    })
    const LAZY = '<p hx-get="/r" hx-trigger="load">Loading</p>'

    it('load it by an import map', async () => {
      await open('', { status: 502, body: PROXY_PAGE }, filesOf(codeUnder('Load it by an import map') + siteOf(LAZY)))
      await shows('Failed')
      await shows('Loading')
    })

    for (const isAsPrinted of [true, false]) {
      const isBeaten = !isAsPrinted && version.startsWith('4')
      it(`with defer and our tag ${isAsPrinted ? 'first' : 'last'}, a fast error ${isBeaten ? 'beats it' : 'is handled'}`, async () => {
        const tags = codeUnder('Load it with defer').split('\n')
        const files = filesOf((isAsPrinted ? tags : tags.toReversed()).join('') + siteOf(LAZY))
        const { '/js/response-targets.min.js': ours, ...others } = files
        server = await startServer(others)
        server.willReply('/r', { status: 502, body: PROXY_PAGE })
        page = await browser.newPage()
        const loaded = page.goto(server.origin)
        await pause(700)
        server.release({
          path: '/js/response-targets.min.js',
          reply: { headers: { 'content-type': 'text/javascript' }, body: `${ours}` },
        })
        await loaded
        await shows(isBeaten ? 'Bad Gateway' : 'Failed')
      })
    }

    for (const [selector, words] of [
      ['main', 'No such report'],
      ['body', version.startsWith('4') ? 'No such report' : 'That did not work'],
      ['unset', 'That did not work'],
    ]) {
      it(`a whole error page in a dialog, selected by ${selector}, shows "${words}"`, async () => {
        const body =
          '<!doctype html><html><head><title>Lost</title></head><body><main>No such report</main></body></html>'
        await open(codeUnder('Put a whole error page in a dialog').replace('"main"', `"${selector}"`), {
          status: 404,
          body,
        })
        await page.click('button')
        await page.waitForSelector('dialog[open]')
        await shows(words)
        expect(await page.title()).to.equal('')
      })
    }

    it("the checklist's check is true only for a success, in each event that it names", async () => {
      const names = version.startsWith('4')
        ? ['after:request', 'before:swap', 'finally:request']
        : ['afterRequest', 'afterOnLoad', 'beforeSwap']
      const listeners = names.map(
        (name) => `document.addEventListener('htmx:${name}', (event) => answers.add(hasSucceeded(event)))`,
      )
      const script = `<script>htmx.config.responseTargetLoginUrl = '/login'; answers = new Set()
        ${codeUnder('2. Check your own handlers', 'docs/existing-apps.md')}\n${listeners.join('\n')}</script>`
      await open(siteOf(LOAD + script), { status: 200 }, { '/login': PROXY_PAGE })
      const answers = []
      for (const reply of [
        { status: 503, body: '' },
        { status: 302, headers: { location: '/login' } },
        { fault: 'drop' },
        { status: 200 },
      ]) {
        server.willReply('*', reply)
        await page.evaluate('answers.clear()')
        await page.click('button')
        await page.waitForFunction("answers.size && !document.querySelector('.htmx-request')")
        answers.push(await page.evaluate('[...answers]'))
      }
      expect(answers).to.eql([[false], [false], [false], [true]])
    })

    for (const [start, words] of [
      ['', 'You are offline'],
      [codeFor('service worker'), 'Failed'],
    ]) {
      it(`a service worker ${start ? 'with' : 'without'} the line shows "${words}"`, async () => {
        const worker = `onactivate = () => clients.claim()
          onfetch = (event) => {
            ${start}
            event.respondWith(fetch(event.request).catch(() => new Response('You are offline')))
          }`
        await open(siteOf(LOAD), { fault: 'drop' }, { '/worker.js': worker })
        await page.evaluate("navigator.serviceWorker.register('/worker.js')")
        await page.waitForFunction('navigator.serviceWorker.controller')
        await page.click('button')
        await shows(words)
      })
    }
  })
}
