// The three banners of the recipes, each against its real stylesheet. Set SCREENSHOTS to a folder to look at them.
import axe from 'axe-core'
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium } from '../../scripts/browsers.ts'
import { tailwindFor } from '../../scripts/tailwind.ts'
import { PROXY_PAGE, until } from '../support/page.js'
import { recipe } from '../support/printed.js'
import { startServer } from '../support/server.js'

const BANNERS = {
  plain: ['One error banner for the whole site', () => ''],
  bootstrap: ['The banner in Bootstrap 5', () => readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css')],
  tailwind: ['The banner in Tailwind 4', tailwindFor],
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
      for (const version of ['2.0.11', '4.0.1']) {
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
