// The recipes' promise behind a real proxy: nginx's own error pages, and a session that expires by a 302.
import { expect } from 'chai'
import { readFile } from 'node:fs/promises'
import { launchChromium } from '../../scripts/browsers.ts'
import { startNginx } from '../support/nginx.js'
import { until, VERSIONS } from '../support/page.js'
import { startServer } from '../support/server.js'

const pageFor = (version) => `<!doctype html><title>Notes</title>
  <script src="/node_modules/htmx-${version}/dist/htmx.js"></script><script src="/ours.js"></script>
  <body hx-ext="response-targets" hx-fallback-error="#trouble" hx-fallback-401="#sign-in">
    <form hx-post="/notes" hx-target="#saved" hx-target-error="#errors" hx-reset-2xx="this">
      <textarea name="note"></textarea><button id="save">Save</button>
    </form>
    <button id="search" hx-get="/limited?user=${version}" hx-target="#saved">Search</button>
    <button id="account" hx-get="/notes" hx-redirect-401="true">Account</button>
    <p id="errors"></p><p id="saved"></p>
    <p id="trouble" role="alert" popover="manual">Error <span hx-response-text="status"></span></p>
    <dialog id="sign-in">Sign in again</dialog>`

describe('behind nginx', function () {
  this.timeout(60_000)
  let browser, app, nginx, origin, page

  before(async () => (browser = await launchChromium()))
  after(() => browser?.close())

  async function open(version) {
    app = await startServer({
      '/': pageFor(version),
      '/ours.js': await readFile('dist/response-targets.min.js'),
      '/login': '<!doctype html><title>Log in</title><h1>Log in</h1>',
    })
    app.willReply('*', { body: 'Done' })
    nginx = await startNginx(`client_max_body_size 1k;
      location / { proxy_pass ${app.origin}; }
      location /limited { limit_req zone=users; proxy_pass ${app.origin}; }`)
    origin = nginx.origin
    page = await browser.newPage()
    await page.goto(origin)
    await page.type('textarea', 'Buy milk')
  }

  afterEach(async () => {
    await page.close()
    await nginx.close()
    app.close()
  })

  /** Clicks, and gives the status that the browser got and what the user then sees. */
  async function click(selector) {
    const [response] = await Promise.all([
      page.waitForResponse((one) => !one.url().includes('favicon')),
      page.click(selector),
    ])
    await page.waitForNetworkIdle({ idleTime: 100 })
    const seen = await page.evaluate(() => ({
      title: document.title,
      note: document.querySelector('textarea').value.slice(0, 8),
      shown: [...document.querySelectorAll('p, dialog')]
        .filter((one) => one.checkVisibility() && one.textContent)
        .map((one) => one.textContent),
    }))
    expect(response.headers().server).to.match(/^nginx/)
    return { status: response.status(), ...seen }
  }
  const unharmed = (status, ...shown) => ({ status, title: 'Notes', note: 'Buy milk', shown })

  for (const history of [true, 'reload']) {
    const result = history === true ? "swaps nginx's page into ours" : 'is an ordinary page load'
    it(`Back on htmx 4, with the application down and history set to ${history}, ${result}`, async () => {
      await open('4.0.2')
      await page.evaluate(async (setting) => {
        window.htmx.config.history = setting
        // An address that the browser has not cached.
        window.history.replaceState({ htmx: true }, '', '/start')
        await window.htmx.ajax('GET', '/next', { target: '#saved', push: 'true' })
        window.isSamePage = true
      }, history)
      await app.close()
      await page.evaluate('history.back()')
      await until(async () => (await page.title().catch(() => '')) === '502 Bad Gateway')
      expect(await page.evaluate('!!window.isSamePage')).to.equal(history === true)
    })
  }

  for (const version of VERSIONS) {
    describe(`on htmx ${version}`, () => {
      beforeEach(() => open(version))

      it('shows the message for the 502 of an application that is down', async () => {
        app.close()
        expect(await click('#save')).to.eql(unharmed(502, 'Error 502'))
      })

      it('shows it for a 413, and hides it when a shorter note is saved', async () => {
        await page.$eval('textarea', (field) => (field.value += 'k'.repeat(2000)))
        expect(await click('#save')).to.eql(unharmed(413, 'Error 413'))
        await page.$eval('textarea', (field) => (field.value = 'Short'))
        expect(await click('#save')).to.eql({ ...unharmed(200, 'Done'), note: '' })
      })

      it('shows it for a 429', async () => {
        expect(await click('#search')).to.eql(unharmed(200, 'Done'))
        expect(await click('#search')).to.eql(unharmed(429, 'Done', 'Error 429'))
      })

      it('opens a dialog over the form when the session has expired, or goes to the login page', async () => {
        app.willReply('/notes', { status: 302, headers: { location: '/login?next=/notes' } })
        expect(await click('#save')).to.eql(unharmed(302, 'Sign in again'))
        await page.keyboard.press('Escape')
        await Promise.all([page.waitForNavigation(), page.click('#account')])
        expect([page.url(), await page.title()]).to.eql([`${origin}/login?next=%2F`, 'Log in'])
      })
    })
  }
})
