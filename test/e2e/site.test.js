import axe from 'axe-core'
import { expect } from 'chai'
import { launchChromium } from '../../scripts/browsers.ts'
import { until, VERSIONS } from '../support/page.js'
import { startSite } from '../support/site.js'

const MANUAL = ['readme', 'recipes', 'reference', 'switching', 'troubleshooting', 'editors', 'evidence', 'contributing']

describe('the site', function () {
  this.timeout(120_000)
  let site, browser, page, troubles

  before(async () => {
    site = await startSite()
    browser = await launchChromium()
  })

  after(async () => {
    await browser?.close()
    site.close()
  })

  beforeEach(async () => {
    troubles = []
    page = await browser.newPage()
    page.on('pageerror', ({ message }) => troubles.push(message))
    page.on(
      'request',
      (request) => /^(http:\/\/127\.0\.0\.1:|data:)/.test(request.url()) || troubles.push(request.url()),
    )
    page.on(
      'console',
      (message) => /^response-targets(?!.*needs htmx)/.test(message.text()) && troubles.push(message.text()),
    )
  })

  afterEach(async () => {
    await page.close()
    expect(troubles, 'errors, warnings and requests to other hosts').to.eql([])
  })

  const textOf = (scope, selector) => scope.$eval(selector, ({ textContent }) => textContent)
  const shows = (scope, selector, words) => until(async () => (await textOf(scope, selector)).includes(words))

  for (const version of VERSIONS) {
    it(`puts each outcome of the form in its own place on htmx ${version}`, async () => {
      await page.goto(`${site.origin}/?htmx=${version}`)
      expect(await page.evaluate('htmx.version')).to.equal(version)
      for (const [outcome, place, words, winner] of [
        ['200', 'found', 'out for delivery', 'hx-clear-2xx'],
        ['422', 'invalid', 'not four digits', 'hx-target-422'],
        ['network', 'trouble', 'did not work', 'hx-fallback-error'],
        ['404', 'unknown', 'no parcel', 'hx-target-404'],
        ['422-json', 'trouble', 'has expired', 'hx-fallback-error'],
        ['401-expired', 'sign-in', 'sign in again', 'hx-fallback-401'],
        ['502', 'trouble', 'did not work', 'hx-fallback-error'],
        ['422', 'invalid', 'not four digits', 'hx-target-422'],
        ['timeout', 'trouble', 'did not work', 'hx-fallback-error'],
      ]) {
        await page.select('[name=outcome]', outcome)
        await page.click('.stage button')
        const shown = () => page.$$eval('.stage [role]:not(:empty, [hidden])', (all) => all.map(({ id }) => id).join())
        await until(async () => (await shown()) === place)
        expect(await textOf(page, `#${place}`)).to.include(words)
        expect(await textOf(page, '.lookup')).to.include(winner)
      }
    })
  }

  for (const version of ['2.0.11', '4.0.1']) {
    it(`runs every recipe on htmx ${version}, to its error and on to a success`, async () => {
      await page.goto(`${site.origin}/docs/recipes`)
      const examples = await page.$$('.example')
      const errors = [
        'did not work',
        'not an email',
        'is paid',
        'withdrawn',
        'No connection',
        '500',
        'session has expired',
        'code has expired',
        'Someone else',
        'Close',
      ]
      expect(examples).to.have.length(errors.length)
      for (const [index, example] of examples.entries()) {
        const frame = await (await example.$('iframe')).contentFrame()
        await Promise.all([frame.waitForNavigation(), (await example.$('[name=version]')).select(version)])
        expect(await frame.evaluate('htmx.version')).to.equal(version)
        const isInView = async () => (await frame.evaluate('document.body.innerText')).includes(errors[index])
        expect(await isInView()).to.equal(false)
        await frame.click('button, a')
        await until(isInView)
        expect(await textOf(example, '.lookup b')).to.match(/^hx-(target|fallback)-/)
        await (await frame.$('dialog[open] button'))?.click()

        await (await example.$('[name=outcome]')).select('200')
        await frame.click('button, a')
        await until(async () => !(await isInView()))
      }
      expect(await textOf(examples[3], '.address')).to.equal('/articles/withdrawn')
    })
  }

  it("gives each cell of the reference's tables the width of a phone", async () => {
    await page.setViewport({ width: 360, height: 800 })
    await page.goto(`${site.origin}/docs/reference`)
    const widths = await page.$$eval('td:not(:empty)', (cells) => cells.map(({ offsetWidth }) => offsetWidth))
    expect(Math.min(...widths)).to.be.within(300, 360)
  })

  it('works by keyboard, through a change of version too', async () => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await page.goto(site.origin)
    await press('Tab', 'Enter', 'Tab', 'Tab')
    await Promise.all([page.waitForNavigation(), press('ArrowDown')])
    await page.waitForSelector('[name=version]:focus')
    await press('Tab', '1', '2', '3', '4', 'Enter')
    await shows(page, '#found', 'Parcel 1234')
    expect(await page.evaluate('htmx.version')).to.equal('4.0.1')
  })

  for (const [scheme, width] of [
    ['light', 1200],
    ['dark', 320],
  ]) {
    for (const path of ['/', ...MANUAL.map((name) => `/docs/${name}`)]) {
      it(`passes axe on ${path} in ${scheme}, and fits ${width} pixels`, async () => {
        await page.setViewport({ width, height: 800 })
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }])
        await page.goto(site.origin + path)
        // The sandboxed frame of the last recipe runs no script, axe included.
        for (const frame of page.frames().filter((one) => one.url().startsWith('http'))) {
          await frame.evaluate(axe.source)
          const trigger = await frame.$('.stage :is(button, a)')
          await trigger?.click()
          if (trigger) await frame.waitForSelector(':is([role=alert], [aria-live]):not(:empty, [hidden]), dialog[open]')
          await frame.waitForFunction("!document.querySelector('.htmx-request')")
          expect(await frame.evaluate('document.documentElement.scrollWidth - innerWidth')).to.be.at.most(0)
        }
        const { violations } = await page.evaluate('axe.run()')
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([])
      })
    }
  }
})
