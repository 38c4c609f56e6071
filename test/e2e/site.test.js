// The built site, from a plain file server under a sub-path.
import axe from 'axe-core'
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { launchChromium, launchFirefox } from '../../scripts/browsers.ts'
import { LATEST_VERSIONS, PROXY_PAGE, until, VERSIONS } from '../support/page.js'
import { startServer } from '../support/server.js'
import { exampleOf, hostSite } from '../support/site.js'

const MANUAL =
  'readme guide recipes frameworks reference switching troubleshooting editors evidence contributing'.split(' ')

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
  'To the login page and back': 'Sign in, and go back',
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

/** Firefox logs the connections that the service worker fails on purpose, and axe's call to a sandboxed frame. */
const EXPECTED_ERRORS = /^Failed to load.*ServiceWorker|postMessage.*‘null’/
const PARCEL = 'Track a parcel'

for (const [name, launch] of Object.entries({ Chromium: launchChromium, Firefox: launchFirefox })) {
  describe(`the site in ${name}`, function () {
    this.timeout(240_000)
    let site, browser, page, troubles

    before(async () => {
      site = await hostSite()
      browser = await launch()
    })

    after(async () => {
      await browser?.close()
      site?.close()
    })

    beforeEach(async () => {
      troubles = []
      page = await browser.newPage()
      await page.setViewport({ width: 1280, height: 900 })
      page.on('pageerror', ({ message }) => EXPECTED_ERRORS.test(message) || troubles.push(message))
      page.on(
        'request',
        (request) => /^(http:\/\/127\.0\.0\.1:|data:)/.test(request.url()) || troubles.push(request.url()),
      )
      page.on('console', (line) => /^response-targets(?!.*needs htmx)/.test(line.text()) && troubles.push(line.text()))
    })

    afterEach(async () => {
      await page.close()
      expect(troubles, 'errors, warnings and requests to other hosts').to.eql([])
    })

    const visit = (path = '') => page.goto(site.root + path)
    const axeViolations = async () =>
      (await page.evaluate('axe.run()')).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)

    for (const version of VERSIONS) {
      it(`puts each outcome of the form in its own place on htmx ${version}`, async () => {
        await visit()
        const { frame, answer, shows, textOf } = await exampleOf(page, PARCEL, version)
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
          await answer(outcome)
          await frame.click('button')
          await shows(words)
          const shown = await frame.$$eval('[role]:not(:empty, [hidden])', (all) => all.map(({ id }) => id).join())
          expect([shown, await textOf('.lookup')]).to.satisfy(([id, lookup]) => id === place && lookup.includes(winner))
        }
      })
    }

    for (const version of LATEST_VERSIONS) {
      it(`runs every recipe on htmx ${version}, to its error and on to a success`, async () => {
        await visit('docs/recipes.html')
        expect(await page.$$eval('.example iframe', (all) => all.map(({ title }) => title))).to.eql(Object.keys(ERRORS))
        for (const [title, words] of Object.entries(ERRORS)) {
          const { frame, answer, shows, lacks, textOf } = await exampleOf(page, title, version)
          if (!FAIL_AS_THEY_LOAD.includes(title)) {
            await lacks(words)
            await frame.click(TRIGGER)
          }
          await shows(words)
          expect(await textOf('.lookup b'), title).to.match(FIRST_WINNERS[title] ?? /^hx-(target|fallback)-/)
          await (await frame.$('dialog[open] button'))?.click()
          await answer('200')
          await frame.click(TRIGGER)
          await lacks(words)
          if (title === 'A boosted 404') expect(await textOf('.address')).to.equal('/articles/withdrawn')
          if (title === 'To the login page and back') await shows('Show my cart')
        }
      })

      it(`does what each step of the guide says on htmx ${version}`, async () => {
        await visit('docs/guide.html')
        async function send(title) {
          const example = await exampleOf(page, title, version)
          await example.frame.click('form button')
          return example
        }
        const textIn = ({ frame }, selector) => frame.$eval(selector, ({ textContent }) => textContent)

        const plain = await send('A plain form')
        await until(async () => (await plain.textOf('.lookup')).includes('422'))
        await (version.startsWith('4') ? plain.shows : plain.lacks)('not an email')

        for (const title of ['The input is wrong', 'The complaint outstays its cause']) {
          const example = await send(title)
          await example.shows('not an email')
          await example.frame.$eval('input', (field) => (field.value = 'ada@example.com'))
          await example.frame.click('form button')
          await example.shows('Welcome, ada@example.com')
          expect(await textIn(example, '#errors')).to.satisfy((text) => !!text === (title === 'The input is wrong'))
        }

        for (const [title, words, button] of [
          ['The server fails', 'did not work', 'form button'],
          ['The visitor wants to carry on', 'did not work', '#trouble button'],
          ['The server hangs', 'did not work', '#trouble button'],
          ['The session has expired', 'sign in', '#sign-in button'],
        ]) {
          const example = await send(title)
          await example.shows(words)
          expect(await textIn(example, '#welcome')).to.equal('')
          await example.answer('')
          await example.frame.click(button)
          await example.shows('Welcome, ada@example.com')
          await example.lacks(words)
        }
        // The debug build speaks up for the steps that lack a cure.
        troubles = troubles.filter((line) => !/showed nothing|still shows|is still/.test(line))
      })
    }

    it('keeps the manual, and says why the examples are off, without a service worker', async () => {
      await page.evaluateOnNewDocument('delete Navigator.prototype.serviceWorker')
      await visit('docs/guide.html')
      await page.waitForSelector('.example .off', { visible: true })
      const text = await page.evaluate('document.body.innerText')
      expect(text).to.include('needs JavaScript and a service worker').and.include('hx-target-422="#errors"')
      expect(text).to.not.include('The server answers')
    })

    for (const [scheme, width] of name === 'Chromium'
      ? [
          ['light', 1200],
          ['dark', 320],
        ]
      : [['light', 500]]) {
      for (const path of ['index.html', ...MANUAL.map((one) => `docs/${one}.html`)]) {
        it(`passes axe on ${path} in ${scheme}, and fits ${width} pixels`, async () => {
          await page.setViewport({ width, height: 800 })
          if (scheme === 'dark') await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }])
          await visit(path)
          const frames = [page.mainFrame()]
          for (const title of await page.$$eval('.example iframe', (all) => all.map((one) => one.title))) {
            const { frame } = await exampleOf(page, title)
            frames.push(frame)
            if ([...FAIL_AS_THEY_LOAD, 'To the login page and back', 'A plain form'].includes(title)) continue
            await frame.$eval(TRIGGER, (element) => element.click())
            await frame.waitForSelector(
              ':is([role=alert], [aria-live]):not(:empty, [hidden], [popover]), :popover-open, dialog[open], .toastify',
            )
            await frame.waitForFunction("!document.querySelector('.htmx-request')")
          }
          for (const frame of frames) {
            await frame.evaluate(axe.source)
            expect(await frame.evaluate('document.documentElement.scrollWidth - innerWidth')).to.be.at.most(0)
          }
          expect(await axeViolations()).to.eql([])
        })
      }
    }

    if (name !== 'Chromium') return

    it('runs its examples after a forced reload', async () => {
      await visit()
      await exampleOf(page, PARCEL)
      await page.reload({ ignoreCache: true })
      const { frame, shows } = await exampleOf(page, PARCEL)
      await frame.waitForFunction('navigator.serviceWorker.controller')
      await frame.click('button')
      await shows('not four digits')
    })

    for (const version of LATEST_VERSIONS) {
      it(`offers downloads and an example that work when they are pasted, on htmx ${version}`, async () => {
        const permissions = ['clipboard-read', 'clipboard-sanitized-write']
        await browser.defaultBrowserContext().overridePermissions(new URL(site.root).origin, permissions)
        await visit()
        async function copy(place) {
          await page.click(`${place} .code button`)
          await page.waitForSelector(`${place} ::-p-text(Copied)`)
          return page.evaluate('navigator.clipboard.readText()')
        }
        const files = { '/js/htmx.min.js': readFileSync(`node_modules/htmx-${version}/dist/htmx.min.js`) }
        for (const place of ['.downloads li:first-child', '.downloads li:last-child']) {
          const url = await page.$eval(`${place} a[download]`, ({ href }) => href)
          const name = url.split('/').pop()
          files[`/js/${name}`] = await (await fetch(url)).text()
          expect(files[`/js/${name}`]).to.equal(readFileSync(`dist/${name}`, 'utf8'))
          files[`/${name}.html`] = `<script src="/js/htmx.min.js"></script>${await copy(place)}`
        }
        const server = await startServer({ ...files, '/': await copy('.example'), '/login': PROXY_PAGE })
        try {
          for (const name of ['response-targets.lite.min.js', 'response-targets.min.js']) {
            await page.goto(`${server.origin}/${name}.html`)
            expect(await page.evaluate('htmx.config.responseTargetUnsetsError'), name).to.equal(true)
          }
          server.willReply('*', { status: 302, headers: { location: '/login' } })
          await page.goto(server.origin)
          await page.click('button')
          await page.waitForSelector('#sign-in', { visible: true })
        } finally {
          await server.close()
        }
      })
    }

    it('colours code without a script', async () => {
      const html = await (await fetch(`${site.root}docs/frameworks.html`)).text()
      expect(html).to.include('<span class="hljs-keyword">def</span>')
    })

    it('escapes what its application echoes', async () => {
      await visit()
      const { frame, shows } = await exampleOf(page, PARCEL)
      await frame.$eval('input', (field) => (field.value = '<xmp>'))
      await frame.click('button')
      await shows('“<xmp>” is not')
      await page.goto(`${site.root}try/2.0.11/login?next=//example.com/`)
      expect([await page.title(), await page.$('a')]).to.eql(['Log in', null])
    })

    for (const width of [360, 1280]) {
      it(`keeps the list of sections at hand in ${width} pixels, and its links lead to what can be seen`, async () => {
        await page.setViewport({ width, height: 800 })
        await visit('docs/reference.html')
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
      await visit('docs/reference.html')
      const widths = await page.$$eval('td:not(:empty)', (cells) => cells.map(({ offsetWidth }) => offsetWidth))
      expect(Math.min(...widths)).to.be.within(300, 360)
    })

    it('works by keyboard, through a change of version too', async () => {
      const press = async (...keys) => {
        for (const key of keys) await page.keyboard.press(key)
      }
      await visit()
      await exampleOf(page, PARCEL)
      await press('Tab', 'Enter')
      for (let tabs = 0; tabs < 12 && !(await page.$('[name=version]:focus')); tabs++) await press('Tab')
      await press('ArrowDown')
      const { shows } = await exampleOf(page, PARCEL, '4.0.1')
      await press('Tab', '1', '2', '3', '4', 'Enter')
      await shows('Parcel 1234')
    })

    for (const scheme of ['light', 'dark']) {
      it(`passes axe in ${scheme} while a form waits for its response`, async () => {
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }])
        await visit()
        const { frame, answer } = await exampleOf(page, PARCEL)
        for (const scope of [page, frame]) await scope.evaluate(axe.source)
        await frame.evaluate('htmx.config.timeout = 0')
        await answer('timeout')
        await frame.click('button')
        await frame.waitForSelector('.htmx-request')
        expect(await axeViolations()).to.eql([])
        expect(await frame.$('.htmx-request'), 'still waiting').to.not.equal(null)
      })
    }
  })
}
