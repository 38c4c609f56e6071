// The site's live examples do what their text says, whatever the reader makes the server answer.
import { expect } from 'chai'
import { launchChromium } from '../../scripts/browsers.ts'
import { LATEST_VERSIONS, until } from '../support/page.js'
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

  async function tryExamples(path, version, isChosen) {
    await visit(path)
    const chosen = (await titles()).filter(isChosen)
    for (const title of chosen) await exampleOf(page, title)
    // A frame that is out of view runs slowly, and never reveals a row.
    await page.addStyleTag({ content: 'iframe { position: fixed; top: 0; left: 0; width: 400px !important }' })
    await page.addScriptTag({ path: 'test/support/try-every-failure.js' })
    const examples = await Promise.all(chosen.map((title) => page.$(`.example:has(iframe[title="${title}"])`)))
    const results = await Promise.all(
      examples.map((example) => example.evaluate((...given) => window.tryEveryFailure(...given), version)),
    )
    return {
      tried: results.reduce((sum, { tried }) => sum + tried, 0),
      faults: results.flatMap(({ faults }) => faults),
    }
  }

  for (const version of LATEST_VERSIONS) {
    for (const path of PAGES) {
      it(`on ${path} show every failure, damage nothing and show no success, on htmx ${version}`, async function () {
        const { tried, faults } = await tryExamples(
          path,
          version,
          (title) => path !== 'docs/guide' || title === FINISHED_STEP,
        )
        expect([tried > 0, faults]).to.eql([true, []])
        this.test.title += ` (${tried} failures)`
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
    const { faults } = await tryExamples('docs/guide', '4.0.2', (title) => title === 'Start with a plain form')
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
      expect(await lookupAfter('Set a timeout', '401-expired', 'Sign in'))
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
      const { frame, shows, lacks, textOf } = await exampleOf(page, 'Retrying', version)
      const marks = () => frame.$$eval('.response-failed', (all) => all.length)
      const holds = (text) => until(async () => (await textOf('.records')) === `The server holds: ${text}.`)
      for (const [index, selector] of ['[type=checkbox]', '[hx-delete$=Cook]', '[hx-delete$=Sweep]'].entries()) {
        await frame.click(selector)
        await until(async () => (await marks()) === index + 1)
      }
      await holds('Shop, Cook, Sweep')
      await page.click('[role=switch]')
      await frame.click('[hx-response-retry]')
      await holds('Shop (done), Cook')
      await lacks('Try again')
      await shows('did not work')
      await frame.click('.response-failed')
      await lacks('did not work')
      await frame.type('[name=name]', 'Mop & dry\n')
      await holds('Shop (done), Mop & dry')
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
