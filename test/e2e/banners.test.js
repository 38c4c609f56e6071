// The three banners of the recipes, each against its real stylesheet. Set SCREENSHOTS to a folder to look at them.
import axe from 'axe-core'
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium } from '../../scripts/browsers.ts'
import { tailwindFor } from '../../scripts/tailwind.ts'
import { PROXY_PAGE, until } from '../support/page.js'
import { recipe, sectionOf } from '../support/printed.js'
import { startServer } from '../support/server.js'

const BANNERS = {
  plain: ['Show one error banner for the whole site', () => readFileSync('dist/response-targets.css')],
  bootstrap: [
    'Style the banner with Bootstrap 5',
    () => readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css'),
  ],
  tailwind: ['Style the banner with Tailwind 4', tailwindFor],
}
const SCREENS = { desktop: { width: 1100, height: 650 }, phone: { width: 320, height: 568, isMobile: true } }

const save = (id) => `<button id="${id}" hx-post="/save" hx-swap="none" class="btn">Save</button>`

const SITE = `<nav style="position: fixed; inset: 0 0 auto; z-index: 1030; padding: 1rem; background: #212529; color: #fff">Shop</nav>
  <main style="padding: 4rem 1rem"><h1>Orders</h1>${'<p>An order</p>'.repeat(60)}${save('on-page')}${'<p>An order</p>'.repeat(30)}</main>
  <dialog aria-label="Edit" style="margin: auto; padding: 2rem">${save('in-dialog')}</dialog>`

const BOOTSTRAP_MODAL = `<div class="modal fade" tabindex="-1" aria-label="Edit">
    <div class="modal-dialog"><div class="modal-content"><div class="modal-body">${save('in-modal')}</div></div></div></div>
  <script src="/node_modules/bootstrap/dist/js/bootstrap.min.js"></script>`

const pageFor = (version, name, markup) => `<!doctype html><html lang="en"><title>Shop</title>
  <meta name="viewport" content="width=device-width, initial-scale=1"><link rel="stylesheet" href="/site.css">
  <script src="/node_modules/htmx-${version}/dist/htmx.js"></script><script src="/ours.js"></script>
  ${markup.replace(/<button[^>]*hx-get[^]*?<\/div>/, SITE + (name === 'bootstrap' ? BOOTSTRAP_MODAL : ''))}`

describe('the banners', function () {
  this.timeout(60_000)
  let browser, server, page

  before(async () => (browser = await launchChromium()))
  after(() => browser?.close())

  afterEach(async () => {
    await page.close()
    server.close()
  })

  const RETRY = '#trouble [hx-response-retry]'
  const DISMISS = '#trouble [popovertarget]'
  const untilShown = (isShown) => page.waitForSelector('#trouble', isShown ? { visible: true } : { hidden: true })

  async function fail(source) {
    server.willReply('/save', { status: 502, body: PROXY_PAGE })
    await page.click(source)
    await untilShown(true)
  }

  async function expectSound(picture) {
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${picture}.png`) })
    const isClearAndInView = await page.$eval('#trouble', (banner) => {
      const { top, right, bottom, left } = banner.getBoundingClientRect()
      const isWhole = banner.scrollWidth <= banner.clientWidth
      return (
        isWhole &&
        top >= document.querySelector('nav').offsetHeight &&
        left >= 0 &&
        right <= innerWidth &&
        bottom <= innerHeight
      )
    })
    expect(isClearAndInView).to.equal(true)
    await page.evaluate(axe.source)
    const { violations, passes } = await page.evaluate("axe.run('#trouble')")
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([])
    expect(passes.map(({ id }) => id)).to.include('button-name')
  }

  /** Dismisses by the mouse, fails again, and retries by the keyboard, which gets the focus back. */
  async function expectUsable(source, picture) {
    await page.click(DISMISS)
    await untilShown(false)
    await fail(source)
    server.willReply('/save', { fault: 'hang' })
    for (let tabs = 0; tabs < 4 && !(await page.$(`${RETRY}:focus`)); tabs++) await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await page.waitForSelector(`${RETRY}[aria-disabled=true]:focus`)
    await page.waitForFunction((button) => getComputedStyle(document.querySelector(button)).opacity < 0.7, {}, RETRY)
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${picture}-busy.png`) })
    await until(() => server.received().length === 3)
    server.release({ path: '/save', reply: { status: 204 } })
    await untilShown(false)
    await page.waitForFunction(
      "document.activeElement.matches('button') && !document.activeElement.closest('#trouble')",
    )
    expect(server.received()).to.have.length(3)
  }

  for (const [name, [heading, stylesheetFor]] of Object.entries(BANNERS)) {
    for (const [screen, viewport] of Object.entries(SCREENS)) {
      for (const version of ['2.0.11', '4.0.2']) {
        describe(`${name}, on a ${screen} with htmx ${version}`, () => {
          beforeEach(async () => {
            const markup = recipe(heading)
            server = await startServer({
              '/': pageFor(version, name, markup),
              '/site.css': await stylesheetFor(markup),
              '/ours.js': readFileSync('dist/response-targets.min.js'),
            })
            page = await browser.newPage()
            await page.setViewport(viewport)
            await page.goto(server.origin)
            await untilShown(false)
          })

          it('is in view on a scrolled page, clear of the navbar, and comes again', async () => {
            await page.$eval('#on-page', (button) => button.scrollIntoView({ block: 'center', behavior: 'instant' }))
            await fail('#on-page')
            expect(await page.evaluate('scrollY')).to.be.above(500)
            await expectSound(`${name}-${screen}`)
            await expectUsable('#on-page', `${name}-${screen}`)
          })

          it('can be reached over a <dialog>, which stays open', async () => {
            await page.$eval('dialog', (dialog) => dialog.showModal())
            await fail('#in-dialog')
            await expectSound(`${name}-${screen}-dialog`)
            await expectUsable('#in-dialog', `${name}-${screen}-dialog`)
            expect(await page.$eval('dialog', ({ open }) => open)).to.equal(true)
          })

          if (name !== 'bootstrap') return

          it("can be reached over Bootstrap's modal, which stays open", async () => {
            await page.$eval('.modal', (modal) => {
              new window.bootstrap.Modal(modal).show()
              return new Promise((shown) => modal.addEventListener('shown.bs.modal', () => shown()))
            })
            await fail('#in-modal')
            await expectSound(`${name}-${screen}-modal`)
            await expectUsable('#in-modal', `${name}-${screen}-modal`)
            expect(await page.$eval('.modal', ({ className }) => className)).to.include('show')
          })
        })
      }
    }
  }
})

describe("the README's snippet, pasted into an empty file", function () {
  this.timeout(60_000)
  const RETRY = '[hx-response-retry]'
  let browser, server, page

  before(async () => (browser = await launchChromium()))
  after(() => browser?.close())

  afterEach(async () => {
    await page.close()
    server.close()
  })

  async function fail(features = [], viewport = SCREENS.desktop, headers = {}) {
    const snippet = sectionOf('README.md', 'Install the full build').find(({ type }) => type === 'code').text
    server = await startServer({
      '/js/htmx.min.js': readFileSync('node_modules/htmx-2.0.11/dist/htmx.min.js'),
      '/js/response-targets.min.js': readFileSync('dist/response-targets.min.js'),
      '/css/response-targets.css': readFileSync('dist/response-targets.css'),
    })
    server.willReply('/page', { body: snippet, headers })
    server.willReply('/save', { status: 502, body: PROXY_PAGE })
    page = await browser.newPage()
    await page.setViewport(viewport)
    await page.emulateMediaFeatures(features)
    await page.goto(`${server.origin}/page`)
    await page.click('button')
    await page.waitForSelector('#trouble', { visible: true })
  }

  const styleOf = (selector, property, pseudo) =>
    page.$eval(selector, (element, ...[name, part]) => getComputedStyle(element, part)[name], property, pseudo)

  for (const scheme of ['light', 'dark']) {
    for (const [screen, viewport] of Object.entries(SCREENS)) {
      it(`is a readable banner at the bottom in ${scheme} on a ${screen}`, async () => {
        await fail([{ name: 'prefers-color-scheme', value: scheme }], viewport)
        if (process.env.SCREENSHOTS)
          await page.screenshot({ path: join(process.env.SCREENSHOTS, `readme-${scheme}-${screen}.png`) })
        const { x, y, width, height } = await (await page.$('#trouble')).boundingBox()
        expect([viewport.height - y - height, x + width / 2].map(Math.round)).to.eql([16, viewport.width / 2])
        expect((await styleOf('#trouble', 'backgroundColor')).startsWith('rgb(25')).to.equal(scheme === 'light')
        await page.evaluate(axe.source)
        const { violations, passes } = await page.evaluate("axe.run('#trouble')")
        expect([violations, passes.some(({ id }) => id === 'color-contrast')]).to.eql([[], true])
      })
    }
  }

  it('needs no inline style, and takes its look from custom properties', async () => {
    await fail([], SCREENS.desktop, { 'content-security-policy': "default-src 'self'" })
    await page.evaluate("document.documentElement.style.setProperty('--response-banner-background', 'rgb(1, 2, 3)')")
    expect(await styleOf('#trouble', 'backgroundColor')).to.equal('rgb(1, 2, 3)')
  })

  for (const [motion, spinner] of [
    ['no-preference', 'response-banner-spin'],
    ['reduce', 'none'],
  ]) {
    it(`still looks busy after a retry that fails at once, under prefers-reduced-motion: ${motion}`, async () => {
      await fail([{ name: 'prefers-reduced-motion', value: motion }])
      await page.setOfflineMode(true)
      // The style is read in the page, as soon as the retry has failed.
      await page.$eval(RETRY, (button) => {
        document.addEventListener('htmx:sendError', () =>
          setTimeout(() => (window.look = [button.ariaDisabled, getComputedStyle(button).opacity])),
        )
      })
      await page.click(RETRY)
      expect(await (await page.waitForFunction('window.look')).jsonValue()).to.eql([null, '0.65'])
      expect(await styleOf(RETRY, 'animationName', '::after')).to.equal(spinner)
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: join(process.env.SCREENSHOTS, `readme-busy-${motion}.png`) })
      await until(async () => (await styleOf(RETRY, 'opacity')) === '1')
    })
  }
})
