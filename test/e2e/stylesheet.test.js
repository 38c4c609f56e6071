// The stylesheet's mark, and its banners beside each other and beside a site's own styles.
import { expect } from 'chai'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium } from '../../scripts/browsers.ts'
import { until } from '../support/page.js'
import { USERS } from '../support/real-input.js'
import { startServer } from '../support/server.js'

const banner = (id, more = '') => `<p id="${id}" class="response-banner" popover="manual">That did not work.
  <button type="button" hx-response-retry>Try again</button>${more}<button type="button" popovertarget="${id}">Dismiss</button></p>`

const pageOf = (
  body,
  style = '',
) => `<!doctype html><meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="stylesheet" href="/dist/response-targets.css"><style>:root { color-scheme: light dark } ${style}</style>${body}`

const MARKED = `<p><button id="button">Delete</button> <input id="checkbox" type="checkbox"> <a id="link" href="#">Archive</a></p>
  <form id="form" tabindex="-1"><input value="A title"></form>`

describe('the stylesheet', function () {
  this.timeout(60_000)
  let browser, server, page

  before(async () => {
    server = await startServer()
    browser = await launchChromium()
  })
  after(() => Promise.all([browser?.close(), server.close()]))
  beforeEach(async () => (page = await browser.newPage()))
  afterEach(() => page.close())

  function urlOf(html) {
    server.willReply('/page', { body: html })
    return `${server.origin}/page`
  }

  for (const [look, name, value] of [
    ['light', 'prefers-color-scheme', 'light'],
    ['dark', 'prefers-color-scheme', 'dark'],
    ['forced colours', 'forced-colors', 'active'],
  ]) {
    it(`marks a button, a checkbox, a link and a form in ${look}, moves nothing and leaves the focus ring`, async () => {
      await page.setViewport({ width: 320, height: 110, deviceScaleFactor: 2 })
      await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features: [{ name, value }] })
      await page.goto(urlOf(pageOf(MARKED)))
      await page.keyboard.press('Tab')
      const boxes = () =>
        page.$$eval('body *', (all) => all.map((one) => `${Object.values(one.getBoundingClientRect().toJSON())}`))
      const outlineOf = (id) => page.$eval(id, (one) => getComputedStyle(one).outline)
      const picture = () => page.screenshot({ encoding: 'base64' })
      const before = await boxes()

      for (const id of ['#button', '#checkbox', '#link', '#form']) {
        const toggleMark = (isOn) =>
          page.$eval(id, (one, force) => one.classList.toggle('response-failed', force), isOn)
        await page.focus(id)
        const [ring, focused] = [await outlineOf(id), await picture()]
        await toggleMark(true)
        expect([await outlineOf(id), (await picture()) === focused], `${id} with the focus`).to.eql([ring, false])
        await page.$eval(id, (one) => one.blur())
        expect(await outlineOf(id)).to.include('dashed 2px')
      }
      expect(await boxes()).to.eql(before)
      await page.focus('#button')
      if (process.env.SCREENSHOTS)
        writeFileSync(join(process.env.SCREENSHOTS, `marks-${look}.png`), await page.screenshot())
    })
  }

  const DELETE = '<button id="marked">Delete</button>'
  for (const [place, html, style] of [
    ['a transparent button', `<div>Row ${DELETE}</div>`, 'div:not(:hover) button { opacity: 0 }'],
    ['an invisible button', `<div>Row ${DELETE}</div>`, 'div:not(:hover) button { visibility: hidden }'],
    ['a button in a transparent bar', `<div>Row <span>${DELETE}</span></div>`, 'div:not(:hover) span { opacity: 0 }'],
    ['an undisplayed button in a row', `<table><tr><td>Row<td>${DELETE}</table>`, 'button { display: none }'],
    ['an item of a closed popover', `<div><button popovertarget="m">More</button><p id="m" popover>${DELETE}</div>`],
    ['an item of closed details', `<details><summary>More</summary>${DELETE}</details>`],
    ['an item of a hidden menu', `<ul><li>Row <ul hidden><li>${DELETE}</ul></ul>`],
    ['the checkbox of a switch', '<input id="marked" type="checkbox" hidden><span></span>', 'span { padding: 0 1rem }'],
  ]) {
    it(`shows the mark of ${place}`, async () => {
      await page.setViewport({ width: 320, height: 110 })
      await page.goto(urlOf(pageOf(html, `body { margin: 2rem } ${style ?? ''}`)))
      const before = await page.screenshot({ encoding: 'base64' })
      await page.$eval('#marked', (one) => one.classList.add('response-failed'))
      expect((await page.screenshot({ encoding: 'base64' })) === before).to.equal(false)
    })
  }

  it('shows the count with its label, and nothing of it when there is none', async () => {
    await page.goto(urlOf(pageOf(banner('one', '<b hx-response-text="unsaved" data-label="not saved"></b>'))))
    await page.$eval('#one', (message) => message.showPopover())
    const look = () => page.$eval('b', (count) => [count.checkVisibility(), getComputedStyle(count, '::after').content])
    expect(await look()).to.eql([false, 'none'])
    await page.$eval('b', (count) => count.append('3'))
    expect(await look()).to.eql([true, '" not saved"'])
  })

  it('breaks no word of three buttons at 360 pixels', async () => {
    await page.setViewport({ width: 360, height: 300, isMobile: true })
    await page.goto(urlOf(pageOf(banner('one', '<button>Troubleshooting</button>'))))
    const linesOfWords = await page.$eval('#one', (message) => {
      message.showPopover()
      return [...message.children].map((button) => {
        const range = document.createRange()
        range.selectNodeContents(button)
        return range.getClientRects().length
      })
    })
    expect(linesOfWords).to.eql([1, 1, 1])
  })

  it("keeps a hidden Try again hidden under a site's display for buttons", async () => {
    await page.goto(
      urlOf(pageOf(banner('one').replace('hx-response-retry', '$& hidden'), 'button { display: inline-block }')),
    )
    await page.$eval('#one', (message) => message.showPopover())
    expect(await page.$$eval('button', (all) => all.map((one) => one.checkVisibility()))).to.eql([false, true])
  })

  for (const [engine, start] of Object.entries(USERS)) {
    it(`shows two banners clear of each other in ${engine}, whichever comes first`, async () => {
      const user = await start()
      const check = (
        order,
      ) => `(${order}.map((id) => document.getElementById(id)).map((one) => (one.showPopover(), one))
        .map((one) => one.getBoundingClientRect()).sort((one, other) => one.top - other.top)
        .every((box, index, all) => box.top >= (index ? all[index - 1].bottom : 0) && box.bottom <= innerHeight))`
      try {
        for (const style of ['', ':root { --response-banner-inset: 1rem 1rem auto }']) {
          for (const order of ["['one', 'two']", "['two', 'one']"]) {
            await user.goto(urlOf(pageOf(banner('one') + banner('two'), style)))
            await until(() => user.evaluate('document.readyState === "complete"'))
            expect(await user.evaluate(check(order)), `${order} ${style}`).to.equal(true)
          }
        }
      } finally {
        await user.close()
      }
    })
  }
})
