import axe from 'axe-core'
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { launchChromium } from '../../scripts/browsers.ts'
import { until, VERSIONS } from '../support/page.js'
import { startSite } from '../support/site.js'

const MANUAL = [
  'readme',
  'recipes',
  'frameworks',
  'reference',
  'switching',
  'troubleshooting',
  'editors',
  'evidence',
  'contributing',
]

/** Each recipe, with the words that its first outcome shows. */
const ERRORS = {
  'One error banner for the whole site': 'did not work',
  'The banner in Bootstrap 5': 'did not work',
  'The banner in Tailwind 4': 'did not work',
  'Form validation': 'not an email',
  'A form that the server sends back': 'three letters',
  'A checkbox that saves itself': 'did not work',
  'A failed row delete': 'is paid',
  'Clearing after success': '500',
  'A lazy panel': 'did not load',
  'An endless list': 'No more',
  'An offline message with a retry button': 'No connection',
  'Backoff and Retry-After': 'Trying again',
  'An expired session': 'session has expired',
  'To the login page and back': 'go back to /try/to-the-login-page-and-back',
  'A reload link': 'out of date',
  'A boosted 404': 'withdrawn',
  'A message from a JSON API': 'code has expired',
  'An error dialog': 'Someone else',
  'A message that goes by itself': 'was lost',
  'A toast library': 'not shared',
  "The server's debug page": 'Close',
}
/** Where the lookup does not start with a target or a fallback. */
const FIRST_WINNERS = { 'A checkbox that saves itself': /^hx-reset-/, 'To the login page and back': /^hx-redirect-/ }
const FAIL_AS_THEY_LOAD = ['A lazy panel', 'An endless list']
const TRIGGER = 'button, a, [type=checkbox]'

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
  const axeViolations = async () =>
    (await page.evaluate('axe.run()')).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)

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
      await page.setViewport({ width: 1280, height: 900 })
      await page.goto(`${site.origin}/docs/recipes`)
      const examples = await page.$$('.example')
      expect(await page.$$eval('.example iframe', (frames) => frames.map(({ title }) => title))).to.eql(
        Object.keys(ERRORS),
      )
      for (const [index, [title, words]] of Object.entries(ERRORS).entries()) {
        const example = examples[index]
        const frame = await (await example.$('iframe')).contentFrame()
        await example.scrollIntoView()
        await Promise.all([frame.waitForNavigation(), (await example.$('[name=version]')).select(version)])
        expect(await frame.evaluate('htmx.version')).to.equal(version)
        const isInView = async () => (await frame.evaluate('document.body.innerText')).includes(words)
        if (!FAIL_AS_THEY_LOAD.includes(title)) {
          expect(await isInView(), title).to.equal(false)
          await frame.click(TRIGGER)
        }
        await frame.waitForFunction((shown) => document.body.innerText.includes(shown), {}, words)
        expect(await textOf(example, '.lookup b'), title).to.match(FIRST_WINNERS[title] ?? /^hx-(target|fallback)-/)
        await (await frame.$('dialog[open] button'))?.click()
        await frame.waitForFunction("!document.querySelector('.htmx-request, .htmx-added, .htmx-settling')")

        await (await example.$('[name=outcome]')).select('200')
        await frame.click(TRIGGER)
        await frame.waitForFunction((shown) => !document.body.innerText.includes(shown), {}, words)
        if (title === 'A boosted 404') expect(await textOf(example, '.address')).to.equal('/articles/withdrawn')
      }
    })
  }

  it('colours code without a script, and copies it as it is printed', async () => {
    expect(await (await fetch(`${site.origin}/docs/frameworks`)).text()).to.include(
      '<span class="hljs-keyword">def</span>',
    )
    await browser
      .defaultBrowserContext()
      .overridePermissions(site.origin, ['clipboard-read', 'clipboard-sanitized-write'])
    await page.goto(site.origin)
    await page.click('.example .code button')
    await shows(page, '.example .code button', 'Copied')
    expect(await page.evaluate('navigator.clipboard.readText()')).to.equal(
      readFileSync('www/parcel.html', 'utf8').trim(),
    )
  })

  for (const width of [360, 1280]) {
    it(`keeps the list of sections at hand in ${width} pixels, and its links lead to what can be seen`, async () => {
      await page.setViewport({ width, height: 800 })
      await page.goto(`${site.origin}/docs/reference`)
      await page.evaluate('scrollTo(0, 6000)')
      expect(await (await page.$('.sections summary')).isIntersectingViewport()).to.equal(true)
      if (width < 1000) await page.click('.sections summary')
      await page.click('.sections [href="#statuses"]')
      const isUncovered = (heading) => {
        const { left, top } = heading.getBoundingClientRect()
        return document.elementFromPoint(left + 5, top + 5) === heading
      }
      await until(() => page.$eval('#statuses', isUncovered))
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
    // Past the install line, its button and its link.
    await press('Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab')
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
          const isPassedOver = [...FAIL_AS_THEY_LOAD, 'To the login page and back'].includes(await frame.title())
          const trigger = !isPassedOver && (await frame.$(`.stage :is(${TRIGGER})`))
          if (trigger) {
            await trigger.evaluate((element) => element.click())
            await frame.waitForSelector(':is([role=alert], [aria-live]):not(:empty, [hidden]), dialog[open]')
          }
          await frame.waitForFunction("!document.querySelector('.htmx-request')")
          expect(await frame.evaluate('document.documentElement.scrollWidth - innerWidth')).to.be.at.most(0)
        }
        expect(await axeViolations()).to.eql([])
      })
    }

    it(`passes axe in ${scheme} while a form waits for its response`, async () => {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }])
      await page.goto(site.origin)
      await page.evaluate(axe.source)
      await page.evaluate('htmx.config.timeout = 0')
      await page.select('[name=outcome]', 'timeout')
      await page.click('.stage button')
      await page.waitForSelector('.stage .htmx-request')
      expect(await axeViolations()).to.eql([])
      expect(await page.$('.stage .htmx-request'), 'still waiting').to.not.equal(null)
    })
  }
})
