// The built site, from a plain file server under a sub-path.
import axe from 'axe-core'
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { launchChromium, launchFirefox } from '../../scripts/browsers.ts'
import { LATEST_VERSIONS, PROXY_PAGE, until, VERSIONS } from '../support/page.js'
import { startServer } from '../support/server.js'
import { exampleOf, hostSite } from '../support/site.js'

const MANUAL =
  'readme guide existing-apps messages retrying sessions recipes frameworks reference switching troubleshooting editors evidence changelog contributing'.split(
    ' ',
  )

/** Each recipe, with the words that its first outcome shows. */
const ERRORS = {
  'Show one error banner for the whole site': 'did not work',
  'Style the banner with Bootstrap 5': 'did not work',
  'Style the banner with Tailwind 4': 'did not work',
  'Re-render a form with its validation errors': 'three letters',
  'Revert a checkbox when its save fails': 'did not work',
  'Show an error when deleting a row fails': 'is paid',
  'Clear an error after a 204': '500',
  'Retry a lazy-loaded panel': 'did not load',
  'Retry infinite scroll': 'No more',
  'Show an offline message in place': 'No connection',
  'Retry automatically with backoff': 'Trying again',
  'Retry when the browser is back online': 'did not work',
  'Warn before leaving while something is unsaved': 'did not work',
  'Open a dialog when the session expires': 'session has expired',
  'Redirect to the login page and back': 'Sign in, and go back',
  'Offer a reload after a CSRF failure': 'out of date',
  'Show a 404 from a boosted link': 'withdrawn',
  'Show the message from a JSON error': 'code has expired',
  'Show an error in a dialog': 'Someone else',
  'Hide a message after five seconds': 'was lost',
  'Use a toast library': 'not shared',
  "Show the server's debug page": 'Close',
}
/** Where the lookup names neither a target nor a fallback. */
const WINNERS = { 'Redirect to the login page and back': /hx-redirect-/ }
const FAIL_AS_THEY_LOAD = ['Retry a lazy-loaded panel', 'Retry infinite scroll']
const TRIGGER = 'button, a, [type=checkbox]'
const MODAL = 'Modals and the keyboard'
const LEAVE_THE_PAGE = ['Redirect to the login page and back', 'Send the user to the login page']

/** Firefox logs the connections that the service worker fails on purpose. */
const EXPECTED_ERRORS = /^Failed to load.*ServiceWorker/
const INTRO = 'Get through an outage'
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
      page.on('console', (line) => /^response-targets/.test(line.text()) && troubles.push(line.text()))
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
          const shown = await frame.$$eval('.slot:not(:empty), :popover-open', (all) => all.map(({ id }) => id).join())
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
          expect(await textOf('.lookup dl'), title).to.match(WINNERS[title] ?? /hx-(target|fallback)-/)
          await (await frame.$('dialog[open] button:last-child'))?.click()
          await answer('200')
          if (!title.includes('back online')) await frame.click(TRIGGER)
          await lacks(words)
          if (title === 'Show a 404 from a boosted link')
            expect(await textOf('.address')).to.equal('/articles/withdrawn')
          if (title === 'Redirect to the login page and back') await shows('Show my cart')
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

        const plain = await send('Start with a plain form')
        await until(async () => (await plain.textOf('.lookup')).includes('422'))
        await (version.startsWith('4') ? plain.shows : plain.lacks)('not an email')

        for (const title of ['Show validation errors', 'Clear old errors and reset the form']) {
          const example = await send(title)
          await example.shows('not an email')
          await example.frame.$eval('input', (field) => (field.value = 'ada@example.com'))
          await example.frame.click('form button')
          await example.shows('Invited ada@example.com')
          expect(await textIn(example, '#errors')).to.satisfy((text) => !!text === (title === 'Show validation errors'))
        }

        for (const [title, words, button] of [
          ['Show a message when the server fails', 'did not work', 'form button'],
          ['Add a Try again button', 'did not work', '#trouble button'],
          ['Set a timeout', 'did not work', '#trouble button'],
          ['Handle an expired session', 'sign in', '#sign-in button'],
        ]) {
          const example = await send(title)
          await example.shows(words)
          expect(await textIn(example, '#sent')).to.equal('')
          await example.answer('')
          await example.frame.click(button)
          await example.shows('Invited ada@example.com')
          await example.lacks(words)
        }
        // The debug build speaks up for the steps that lack a cure.
        troubles = troubles.filter((line) => !/showed nothing|still shows|is still/.test(line))
      })
    }

    it('finds a section by its words, under the sub-path', async () => {
      await visit('docs/guide.html')
      await Promise.all([page.waitForNavigation(), page.click('header .search')])
      await page.type('#search input', 'jsessionid')
      const link = await page.waitForSelector('#search a[href*="sessions.html#"]')
      await Promise.all([page.waitForNavigation(), link.click()])
      expect([page.url(), await page.title()]).to.eql([
        `${site.root}docs/sessions.html#name-your-login-page`,
        'Expired sessions · response-targets',
      ])
    })

    it('keeps the manual, and says why the examples are off, without a service worker', async () => {
      await page.evaluateOnNewDocument('delete Navigator.prototype.serviceWorker')
      await visit('docs/guide.html')
      await page.waitForSelector('.example .off', { visible: true })
      const text = await page.evaluate('document.body.innerText')
      expect(text).to.include('needs JavaScript and a service worker').and.include('hx-target-422="#errors"')
      expect(text).to.not.include('The server answers')
    })

    if (name !== 'Chromium') return

    for (const [scheme, width] of [
      ['light', 1200],
      ['dark', 320],
    ]) {
      for (const path of ['index.html', 'search.html?q=retry', ...MANUAL.map((one) => `docs/${one}.html`)]) {
        it(`passes axe on ${path} in ${scheme}, and fits ${width} pixels`, async () => {
          await page.setViewport({ width, height: 800 })
          if (scheme === 'dark') await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }])
          await visit(path)
          if (path.startsWith('search')) await page.waitForSelector('#search mark')
          const frames = [page.mainFrame()]
          for (const title of await page.$$eval('.example iframe', (all) => all.map((one) => one.title))) {
            const { frame } = await exampleOf(page, title)
            frames.push(frame)
            if ([...FAIL_AS_THEY_LOAD, INTRO, ...LEAVE_THE_PAGE, 'Start with a plain form'].includes(title)) continue
            if (title === 'Retrying') await page.click('[role=switch]')
            await frame.$eval(TRIGGER, (element) => element.click())
            if (title === MODAL) await frame.$eval('dialog button', (element) => element.click())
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

    for (const [path, title, message, result] of [
      ['guide', 'Handle an expired session', 'sign in again', 'Invited'],
      ['sessions', 'Keep the form while the user signs in', 'sign in again', 'Saved.'],
      ['recipes', 'Open a dialog when the session expires', 'has expired', 'Saved.'],
    ]) {
      it(`lets the user finish "${title}": sign in, come back, try again`, async () => {
        await visit(`docs/${path}.html`)
        const { frame, shows, lacks } = await exampleOf(page, title)
        await frame.click('form button')
        await shows(message)
        const opened = browser.waitForTarget((target) => target.url().endsWith('/login'))
        await frame.click('#sign-in a')
        const tab = await (await opened).page()
        await Promise.all([tab.waitForNavigation(), tab.locator('a').click()])
        expect(await tab.title()).to.equal('Signed in')
        await tab.close()
        await page.bringToFront()
        await frame.click('#sign-in [hx-response-retry]')
        await shows(result)
        await lacks(message)
      })
    }

    it("shows the first example and its result on a phone's first screen, under a header of one row", async () => {
      await page.setViewport({ width: 375, height: 667, isMobile: true })
      await visit()
      const { frame, shows } = await exampleOf(page, INTRO)
      await page.click('[role=switch]')
      await frame.click('input')
      await shows('did not work')
      await page.evaluate('scrollTo(0, 0)')
      const [header, example] = await Promise.all(
        ['header', '.intro .live'].map(async (one) => (await page.$(one)).boundingBox()),
      )
      expect([header.height < 60, example.y + example.height <= 667]).to.eql([true, true])
      await page.click('header button')
      await Promise.all([page.waitForNavigation(), page.click('#menu [href$="guide.html"]')])
    })

    it("scrolls no example's code sideways at 1,280 pixels", async () => {
      for (const path of [
        '',
        ...['guide', 'messages', 'retrying', 'sessions', 'recipes'].map((one) => `docs/${one}.html`),
      ]) {
        await visit(path)
        const overflows = await page.$$eval('.example pre', (all) =>
          all.map((one) => one.scrollWidth - one.clientWidth),
        )
        expect(new Set(overflows), path).to.eql(new Set([0]))
      }
    })

    it('marks the lines that each step of the guide adds', async () => {
      await visit('docs/guide.html')
      const steps = await page.$$eval('.example', (all) =>
        all.map((example) => [...example.querySelectorAll('ins')].map(({ textContent }) => textContent.trim())),
      )
      expect(steps.map(({ length }) => length > 0)).to.eql([false, true, true, true, true, true, true])
      expect(steps[4]).to.eql([
        '<b hx-response-text="unsaved" data-label="not saved"></b>',
        '<button type="button" hx-response-retry>Try again</button>',
      ])
    })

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
        for (const place of [1, 2, 3, 4].map((index) => `.downloads li:nth-child(${index})`)) {
          const url = await page.$eval(`${place} a[download]`, ({ href }) => href)
          const [folder, name] = url.split('/').slice(-2)
          files[`/${folder}/${name}`] = await (await fetch(url)).text()
          expect(files[`/${folder}/${name}`]).to.equal(readFileSync(`dist/${name}`, 'utf8'))
          files[`/${name}.html`] = `<script src="/js/htmx.min.js"></script>${await copy(place)}`
        }
        const server = await startServer({ ...files, '/': await copy('.example:not(.intro)'), '/login': PROXY_PAGE })
        try {
          for (const name of ['response-targets.lite.min.js', 'response-targets.min.js', 'response-targets.debug.js']) {
            await page.goto(`${server.origin}/${name}.html`)
            expect(await page.evaluate('htmx.config.responseTargetUnsetsError'), name).to.equal(true)
          }
          server.willReply('*', { status: 302, headers: { location: '/login?next=/parcels' } })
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
      expect([await page.title(), await page.$('a[href*=example]')]).to.eql(['Log in', null])
    })

    for (const width of [360, 1280]) {
      it(`keeps the list of sections at hand in ${width} pixels, and its links lead to what can be seen`, async () => {
        await page.setViewport({ width, height: 800 })
        await visit('docs/reference.html')
        await page.evaluate('scrollTo(0, 6000)')
        expect(await (await page.$('.sections summary')).isIntersectingViewport()).to.equal(true)
        if (width < 1000) await page.click('.sections summary')
        await page.click('.sections [href="#match-a-status"]')
        const isUncovered = (heading) => {
          const { left, top } = heading.getBoundingClientRect()
          return heading.contains(document.elementFromPoint(left + 5, top + 5))
        }
        await until(() => page.$eval('#match-a-status', isUncovered))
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
      for (let tabs = 0; tabs < 30 && !(await page.$('.example:not(.intro) [name=version]:focus')); tabs++)
        await press('Tab')
      await press('ArrowDown')
      const { shows } = await exampleOf(page, PARCEL, '4.0.2')
      await press('Tab', 'Tab', '1', '2', '3', '4', 'Enter')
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
