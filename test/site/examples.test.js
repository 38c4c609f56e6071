// The site's live examples do what their text says, whatever the reader makes the server answer.
import { expect } from 'chai'
import { launchChromium } from '../../scripts/browsers.ts'
import { LATEST_VERSIONS, pause, until, VERSIONS } from '../support/page.js'
import { exampleOf, hostSite } from '../support/site.js'

const PAGES = ['index', ...['guide', 'messages', 'retrying', 'sessions', 'recipes'].map((name) => `docs/${name}`)]

/** The guide's last step is its finished page. The earlier ones show a problem on purpose. */
const FINISHED_STEP = 'Handle an expired session'

describe("the site's examples", function () {
  this.timeout(600_000)
  let site, browser, page

  before(async () => {
    site = await hostSite()
    browser = await launchChromium()
  })

  after(async () => {
    await browser?.close()
    site?.close()
  })

  beforeEach(async () => {
    page = await browser.newPage()
    await page.setViewport({ width: 1366, height: 640 })
  })

  afterEach(() => page.close())

  const visit = (path) => page.goto(`${site.root}${path}.html`)
  const titles = () => page.$$eval('.example iframe', (all) => all.map(({ title }) => title))

  async function tryExamples(path, version, isChosen, isUnfinished) {
    await visit(path)
    const chosen = (await titles()).filter(isChosen)
    for (const title of chosen) await exampleOf(page, title)
    // A frame that is out of view runs slowly, and never reveals a row.
    await page.addStyleTag({ content: 'iframe { position: fixed; top: 0; left: 0; width: 400px !important }' })
    await page.addScriptTag({ path: 'test/support/try-every-answer.js' })
    const examples = await Promise.all(chosen.map((title) => page.$(`.example:has(iframe[title="${title}"])`)))
    const results = await Promise.all(
      examples.map((example, index) =>
        example.evaluate((...given) => window.tryEveryAnswer(...given), version, isUnfinished(chosen[index])),
      ),
    )
    return {
      tried: results.reduce((sum, { tried }) => sum + tried, 0),
      faults: results.flatMap(({ faults }) => faults),
    }
  }

  for (const version of VERSIONS) {
    for (const path of PAGES) {
      it(`on ${path} show every failure, damage nothing and let the user finish, on htmx ${version}`, async function () {
        const { tried, faults } = await tryExamples(
          path,
          version,
          () => true,
          (title) => path === 'docs/guide' && title !== FINISHED_STEP,
        )
        expect([tried > 0, faults]).to.eql([true, []])
        this.test.title += ` (${tried} answers)`
      })
    }
  }

  it('the check notices the harm in an early step of the guide', async () => {
    await page.evaluateOnNewDocument(() =>
      addEventListener('DOMContentLoaded', () => {
        for (const option of document.querySelectorAll('[name=outcome] option')) {
          if (!['200', '502'].includes(option.value)) option.remove()
        }
      }),
    )
    const { faults } = await tryExamples(
      'docs/guide',
      '4.0.2',
      (title) => title === 'Start with a plain form',
      () => false,
    )
    expect(faults.map((fault) => fault.split('502 ')[1])).to.eql([
      'is not shown',
      'looks like a success',
      'has damaged the page',
    ])
  })

  it('run the markup beside them, and offer only the versions that can', async () => {
    await visit('docs/guide')
    const timeoutOf = async (title) => (await exampleOf(page, title)).frame.evaluate('htmx.config.timeout')
    expect([await timeoutOf('Add a Try again button'), await timeoutOf('Set a timeout')]).to.eql([0, 9000])
    await visit('docs/recipes')
    const boosted = await exampleOf(page, 'Show a 404 from a boosted link')
    expect(await boosted.textOf('[name=version]')).to.equal(LATEST_VERSIONS.join(''))
    expect(await boosted.textOf('.layout code')).to.include('hx-fallback-401="#sign-in"')
  })

  for (const version of LATEST_VERSIONS) {
    it(`name only the rules that applied, on htmx ${version}`, async () => {
      async function lookupAfter(title, outcome, words) {
        const { frame, answer, shows, textOf } = await exampleOf(page, title, version)
        await answer(outcome)
        await frame.click('form button')
        await shows(words)
        return textOf('.lookup')
      }
      await visit('docs/guide')
      expect(await lookupAfter('Show validation errors', '401-expired', 'Sign in'))
        .to.include('applied to 200')
        .and.not.include('401')
      const ofJson = await lookupAfter(FINISHED_STEP, '422-json', 'did not work')
      expect(ofJson).to.include('hx-fallback-error').and.not.include('hx-target-422')
      const ofFragment = await lookupAfter(FINISHED_STEP, '422', 'not an email')
      expect(ofFragment).to.include('hx-target-422').and.not.include('hx-fallback-error')
    })

    it(`can be started over, and load by themselves, on htmx ${version}`, async () => {
      await visit('docs/recipes')
      for (const [title, words] of [
        ['Retry a lazy-loaded panel', 'Sunny'],
        ['Retry infinite scroll', 'ferry'],
      ]) {
        const { answer, restart, shows } = await exampleOf(page, title, version)
        await shows('Try again')
        await answer('')
        await restart()
        await shows(words)
      }
    })

    it(`show several failures, their marks and what the server holds, on htmx ${version}`, async () => {
      await visit('docs/retrying')
      const { frame, lacks, textOf } = await exampleOf(page, 'Retrying', version)
      await page.click('[role=switch]')
      const marks = () => frame.$$eval('.response-failed', (all) => all.length)
      const holds = (text) => until(async () => (await textOf('.records')) === `The server holds: ${text}.`)
      for (const [index, selector] of ['[type=checkbox]', '[hx-delete$="2"]', '[hx-delete$="3"]'].entries()) {
        await frame.click(selector)
        await until(async () => (await marks()) === index + 1)
      }
      await holds('Shop, Cook, Sweep')
      await page.click('[role=switch]')
      await frame.click('[hx-response-retry]')
      await holds('Shop (done)')
      await lacks('did not work')
      for (const name of ['Shop', '..']) {
        await frame.type('[name=name]', `${name}\n`)
        await holds(`Shop (done), ${name}`)
        await frame.waitForSelector('li:nth-child(2):not(.htmx-added)')
        await frame.click('li:last-child input')
        await holds(`Shop (done), ${name} (done)`)
        await frame.click('li:last-child button')
        await holds('Shop (done)')
        await frame.waitForSelector('li:only-child')
      }
    })

    it(`count three changes on the front page, and save them with one press, on htmx ${version}`, async () => {
      await visit('index')
      const { frame, shows, lacks, textOf } = await exampleOf(page, 'Get through an outage', version)
      await page.click('[role=switch]')
      for (const box of await frame.$$('input')) await box.click()
      await shows('3')
      await page.click('[role=switch]')
      await frame.click('[hx-response-retry]')
      await lacks('did not work')
      expect(await textOf('.records')).to.equal('The server holds: Shop (done), Cook (done), Sweep (done).')
    })

    it(`go to the login page on Log out, whichever success is chosen, on htmx ${version}`, async () => {
      await visit('docs/recipes')
      for (const outcome of ['', '200', '204']) {
        const { frame, answer, shows, restart } = await exampleOf(
          page,
          'Open a dialog when the session expires',
          version,
        )
        await answer(outcome)
        await frame.click('[hx-post="/logout"]')
        await shows('your login page')
        await restart()
      }
    })

    it(`keep the focus in a form that a retry has replaced, on htmx ${version}`, async () => {
      await visit('docs/recipes')
      const { frame, answer, shows } = await exampleOf(page, 'Re-render a form with its validation errors', version)
      await answer('502')
      await frame.type('input', 'bc\n')
      await shows('did not work')
      await answer('')
      for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
      await shows('Saved')
      await frame.waitForSelector('form :focus', { timeout: 5000 })
    })

    it(`show the URL that a real page would have, on htmx ${version}`, async () => {
      await visit('docs/recipes')
      const { frame, shows, textOf } = await exampleOf(page, 'Show a 404 from a boosted link', version)
      const urls = []
      for (const [link, words] of [
        ['withdrawn', 'withdrawn'],
        ['welcome', 'Welcome'],
        ['withdrawn', 'withdrawn'],
      ]) {
        await frame.click(`[href$=${link}]`)
        await shows(words)
        urls.push(await textOf('.address'))
      }
      expect(urls).to.eql(['/show-a-404-from-a-boosted-link', '/articles/welcome', '/articles/welcome'])
    })

    it(`keep the confirmation after a double click, on htmx ${version}`, async () => {
      await visit('docs/guide')
      const { frame, shows, lacks } = await exampleOf(page, 'Clear old errors and reset the form', version)
      await frame.locator('input').fill('bob@example.com')
      for (const wait of [150, 300]) {
        await frame.click('form button')
        await pause(wait)
      }
      await shows('Invited bob@example.com')
      await lacks('not an email')
    })

    it(`expire the session again on Start over, on htmx ${version}`, async () => {
      await visit('docs/guide')
      const { frame, shows, restart } = await exampleOf(page, FINISHED_STEP, version)
      await frame.click('form button')
      await shows('sign in')
      await frame.evaluate("fetch('login?signed-in').then(() => new Promise((next) => setTimeout(next, 200)))")
      await frame.click('#sign-in [hx-response-retry]')
      await shows('Invited')
      await restart()
      await frame.click('form button')
      await shows('sign in')
    })
  }

  it('lead back from a Sign in link that was swapped in', async () => {
    await visit('docs/guide')
    const { frame, answer, shows, lacks } = await exampleOf(page, 'Show validation errors')
    await answer('401-expired')
    await frame.click('form button')
    await shows('Sign in')
    await frame.click('#sent a')
    await lacks('Sign in')
    await shows('Invite')
  })

  it('warn before a reload while something is unsaved, but not before Start over or another page', async () => {
    const warnings = []
    page.on('dialog', (dialog) => (warnings.push(dialog.type()), dialog.dismiss()))
    await visit('docs/recipes')
    const { frame, shows, restart } = await exampleOf(page, 'Warn before leaving while something is unsaved')
    for (const leave of [
      () =>
        frame
          .click('a')
          .then(() => until(() => warnings.length))
          .then(restart),
      () => visit('index'),
    ]) {
      await frame.click('input')
      await shows('did not work')
      await leave()
    }
    expect(warnings).to.eql(['beforeunload'])
  })

  it('keep their banner in view at 1,366 by 640', async () => {
    for (const [path, title] of [
      ['index', 'Track a parcel'],
      ['docs/guide', FINISHED_STEP],
    ]) {
      await visit(path)
      const { frame, answer, shows } = await exampleOf(page, title)
      await answer('502')
      await frame.click('form button')
      await shows('did not work')
      const example = await (await page.$(`.example:has(iframe[title="${title}"])`)).boundingBox()
      const banner = await (await frame.$('#trouble')).boundingBox()
      expect(banner.y + banner.height - example.y, title).to.be.below(640)
    }
  })

  describe('and the pages around them', () => {
    it('have sign-in pages that a phone can read in dark mode', async () => {
      await visit('index')
      await exampleOf(page, 'Track a parcel')
      await page.setViewport({ width: 375, height: 667, isMobile: true })
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }])
      for (const query of ['', '?signed-in']) {
        await page.goto(`${site.root}try/2.0.11/login${query}`)
        const look = await page.evaluate('[innerWidth, getComputedStyle(document.body).backgroundColor]')
        expect(look).to.eql([375, 'rgb(17, 21, 29)'])
      }
    })

    it('link to the built files, to each heading, to the next page and to the menu', async () => {
      await visit('docs/readme')
      const downloads = await page.$$eval('main a[download]', (all) => all.map(({ href }) => href))
      expect(await Promise.all(downloads.map(async (url) => (await fetch(url)).status))).to.eql([200, 200, 200])
      await visit('docs/reference')
      expect(
        await page.$$eval('main :is(h2, h3, h4)', (all) =>
          all.every((one) => one.querySelector(`a[href="#${one.id}"]`)),
        ),
      ).to.equal(true)
      const indents = await Promise.all(
        [2, 3, 4].map((depth) =>
          page.$eval(`.depth-${depth} a`, (link) => parseFloat(getComputedStyle(link).paddingLeft)),
        ),
      )
      expect(indents[0] < indents[1] && indents[1] < indents[2]).to.equal(true)
      await page.click('.onward [href="#header"]')
      expect(await (await page.$('#menu')).isIntersectingViewport()).to.equal(true)
      await Promise.all([page.waitForNavigation(), page.click('[rel=next]')])
      expect(page.url()).to.equal(`${site.root}docs/switching.html`)
    })

    it('say that a URL is wrong, and lead to the front page', async () => {
      expect([(await visit('docs/no/such/page')).status(), await page.$eval('h1', (one) => one.textContent)]).to.eql([
        404,
        'Page not found',
      ])
      await page.waitForSelector(`a[href="${site.root}"]`)
    })

    for (const [query, first] of [
      ['hx-target', 'docs/reference.html#hx-target-'],
      ['hx-reset-2xx', 'docs/reference.html#hx-reset-'],
      ['hx-response-retry', 'docs/reference.html#hx-response-retry'],
      ['download', ''],
    ]) {
      it(`list ${first || 'the front page'} first in a search for ${query}`, async () => {
        await page.goto(`${site.root}search.html?q=${query}`)
        await page.waitForSelector('#search mark')
        const links = await page.$$eval('#search a', (all) =>
          all.filter((one) => one.checkVisibility()).map(({ href }) => href),
        )
        expect(links[0]).to.equal(site.root + first)
      })
    }

    const foundPages = async (query) => {
      await page.goto(`${site.root}search.html?q=${query}`)
      await page.waitForFunction(
        "document.querySelector('#search mark') && !document.querySelector('.pagefind-ui__loading')",
      )
      return page.$$eval('.pagefind-ui__result a', (all) => [
        ...new Set(all.map(({ pathname }) => /[\w-]*(?=\.html|$)/.exec(pathname.split('/').pop())[0])),
      ])
    }

    for (const query of ['422', 'retry']) {
      it(`list the guide and the reference before the pages for few readers in a search for ${query}`, async () => {
        const found = await foundPages(query)
        const firstOfFew = found.findIndex((name) => ['frameworks', 'contributing', 'evidence'].includes(name))
        expect(found.slice(0, firstOfFew)).to.include.members(['guide', 'reference'])
      })
    }

    it('return to the place in the results on Back', async () => {
      await foundPages('error')
      // A page that holds a lock is not kept for the Back button, so it has to find its place by itself.
      await page.evaluate("void navigator.locks.request('held', () => new Promise(() => {}))")
      const link = await page.$('.pagefind-ui__result:nth-child(9) a')
      await link.scrollIntoView()
      const place = await page.evaluate('scrollY')
      await Promise.all([page.waitForNavigation(), link.click()])
      await pause(500)
      await page.goBack()
      await page.waitForSelector('#search mark')
      await pause(1000)
      expect([place > 1000, await page.evaluate('scrollY')]).to.eql([true, place])
    })

    for (const [way, clear] of [
      ['Escape', () => page.keyboard.press('Escape')],
      ['Clear', () => page.click('.pagefind-ui__search-clear')],
    ]) {
      it(`empty the search on ${way}, and keep the focus`, async () => {
        await visit('search')
        await page.type('#search input', 'hx-swap-error')
        await page.waitForSelector('#search mark')
        await clear()
        await page.waitForFunction("![...document.querySelectorAll('#search a')].some((one) => one.checkVisibility())")
        expect([page.url(), await page.$eval('input:focus', ({ value }) => value)]).to.eql([
          `${site.root}search.html`,
          '',
        ])
      })
    }

    for (const missing of ['/pagefind/', '.pf_index']) {
      it(`say that the search cannot work without ${missing}`, async () => {
        await page.setBypassServiceWorker(true)
        await page.setRequestInterception(true)
        page.on('request', (request) => (request.url().includes(missing) ? request.abort() : request.continue()))
        await page.goto(`${site.root}search.html?q=retry`)
        await page.waitForSelector('#search-error', { visible: true })
        expect(await page.evaluate('document.body.innerText'))
          .to.include('could not be loaded')
          .and.not.include('No results')
      })
    }
  })
})
