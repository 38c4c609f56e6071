// Runs each row of the table "How do I…", with the code that the row prints.
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { launchChromium } from '../../scripts/browsers.ts'
import { LATEST_VERSIONS, pause, PROXY_PAGE } from '../support/page.js'
import { recipe, sectionOf } from '../support/printed.js'
import { startServer } from '../support/server.js'

const { rows } = sectionOf('docs/troubleshooting.md', 'How do I…').find(({ type }) => type === 'table')
const codeFor = (words) => /`(.+?)`/.exec(rows.find(([to]) => to.text.includes(words))[1].text)[1]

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
