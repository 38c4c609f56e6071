import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { collectGarbage, LONG_OUTAGES, openFailingPage } from '../../bench/outage.ts'
import { launchChromium } from '../../scripts/browsers.ts'
import { LATEST_VERSIONS, VERSIONS } from '../support/page.js'
import { startServer } from '../support/server.js'

const REPLIES = {
  '/200': { body: '<b>done</b>' },
  '/204': { status: 204 },
  '/404': { status: 404, body: '<b>missing</b>' },
  '/422': { status: 422, body: '<b>invalid</b>' },
  '/500': { status: 500 },
  '/502': { status: 502 },
  '/json': { status: 400, headers: { 'content-type': 'application/json' }, body: '{"detail": "No"}' },
  '/page': { status: 503, body: '<!doctype html><title>Down</title>' },
  '/expired': { status: 302, headers: { location: '/login' } },
  '/drop': { fault: 'drop' },
  '/retarget': { status: 409, headers: { 'HX-Retarget': '#b' }, body: '<b>moved</b>' },
}

// #outside is outside hx-ext, which is the one case in which the extension listens on an element.
const pageFor = (version, bundle) => `<!doctype html>
  <meta name="htmx-config" content='{"defaultSettleDelay": 0, "responseTargetLoginUrl": "/login"}'>
  <script src="/node_modules/htmx-${version}/dist/htmx.js"></script><script src="${bundle}"></script>
  <p id="outside"></p>
  <main hx-ext="response-targets" hx-target-error="#a" hx-target-500="#gone" hx-select-422="b" hx-clear-2xx="#a"
    hx-template-502="#t" hx-template-network="#t" hx-fallback-error="#message" hx-reset-2xx="form">
    <form></form><p id="message" hidden hx-response-text="json.detail">Failed</p>
    <p id="inside"></p><p id="a"></p><p id="b"></p><template id="t"><button hx-get="/200">retry</button></template>
    ${Object.keys(REPLIES)
      .map((path) => `<i hx-get="${path}" hx-target="#inside"></i><i hx-get="${path}" hx-target="#outside"></i>`)
      .join('')}
  </main>`

/** Runs in the page. It ends with one request for each source in turn, so that the page always ends the same. */
async function sendRequests(count) {
  console.error = () => {}
  const sources = [...document.querySelectorAll('i')]
  const end = window.htmx.version[0] === '4' ? 'htmx:finally:request' : 'htmx:afterRequest'
  const batches = [...Array(Math.ceil(count / sources.length)).fill(sources), ...sources.map((source) => [source])]
  for (const batch of batches) {
    const ends = batch.map((source) => new Promise((ended) => source.addEventListener(end, ended, { once: true })))
    for (const source of batch) source.click()
    await Promise.all(ends)
    await new Promise((next) => setTimeout(next))
  }
  await new Promise((settled) => setTimeout(settled, 100))
}

/** Runs in the page. Each poller raises a message of its own. Of every other pair the source goes, and of the rest the message. */
async function failAndRemove(pairs) {
  window.removed = []
  const main = document.querySelector('main')
  for (let index = 0; index < pairs * 2; index++) {
    main.insertAdjacentHTML(
      'beforeend',
      `<div><u hx-get="/json" hx-trigger="load" hx-fallback-error="next"></u><p hidden hx-response-text="json.detail"></p></div>`,
    )
    const [source, message] = main.lastElementChild.children
    window.htmx.process(source)
    while (message.hidden) await new Promise((next) => setTimeout(next, 2))
    const leaving = index % 2 ? source : message
    leaving.remove()
    window.removed.push(new WeakRef(leaving))
  }
  await new Promise((settled) => setTimeout(settled, 100))
}

/**
 * Runs in the page. While a failure is listed, it lets go of a source, or of a clicked child and a file whose form stays.
 * It also keeps each `retry` function, as a page's own script might, but for those whose source goes.
 */
async function failAndLetGo(pairs) {
  const main = document.querySelector('main')
  const pause = () => new Promise((next) => setTimeout(next, 5))
  Object.assign(window, { removed: [], retries: [] })
  const watch = (object) => object && window.removed.push(new WeakRef(object))
  document.addEventListener('htmx:afterRequest', ({ detail }) => detail.xhr && watch(detail.xhr))
  document.addEventListener('htmx:after:request', ({ detail }) => watch(detail.ctx.response.raw))

  async function fail(sourceGoes) {
    main.insertAdjacentHTML(
      'beforeend',
      `<div><form hx-post="/page?row=${main.children.length}" hx-trigger="click" hx-encoding="multipart/form-data" hx-fallback-error="next"
        hx-reset-error="find input"><input type="file"><u></u></form><p hidden><button hx-response-retry></button></p></div>`,
    )
    const [form, message] = main.lastElementChild.children
    const [field, clicked] = form.children
    const transfer = new DataTransfer()
    transfer.items.add(new File(['x'], 'x.txt'))
    field.files = transfer.files
    watch(field.files[0])
    if (!sourceGoes)
      message.addEventListener('response-targets:fallback', ({ detail }) => window.retries.push(detail.retry))
    window.htmx.process(form)
    clicked.click()
    while (message.hidden) await pause()
    for (const leaving of sourceGoes ? [form] : [field, clicked]) {
      leaving.remove()
      watch(leaving)
    }
  }
  for (let index = 0; index < pairs * 2; index++) await fail(index % 2)
  await new Promise((settled) => setTimeout(settled, 100))
}

describe('memory', () => {
  let browser, server

  before(async () => {
    const bundle = readFileSync('dist/response-targets.min.js', 'utf8')
    server = await startServer({
      '/ours.js': bundle,
      '/leaky.js': `${bundle}; addEventListener('htmx:beforeSend', ({ detail }) => detail.target.addEventListener('x', () => {}))`,
      ...Object.fromEntries(VERSIONS.map((version) => [`/${version}`, pageFor(version, '/ours.js')])),
      '/leaky': pageFor('2.0.11', '/leaky.js'),
    })
    for (const [path, reply] of Object.entries(REPLIES)) server.willReply(path, reply)
    server.willReply('/login', { body: '<!doctype html><title>Log in</title>' })
    browser = await launchChromium()
  })

  after(async () => {
    await browser?.close()
    server.close()
  })

  /** How many nodes, attached or not, and listeners outlive a collection after `responses` more responses. */
  async function growthOver(path, responses) {
    const page = await browser.newPage()
    await page.goto(server.origin + path)
    const session = await page.createCDPSession()
    async function countAfter(count) {
      await page.evaluate(sendRequests, count)
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
      return session.send('Memory.getDOMCounters')
    }
    const before = await countAfter(100)
    const after = await countAfter(responses)
    expect(await page.$eval('#b', ({ textContent }) => textContent)).to.equal('moved')
    await page.close()
    return { nodes: after.nodes - before.nodes, listeners: after.jsEventListeners - before.jsEventListeners }
  }

  for (const version of LATEST_VERSIONS) {
    it(`keeps no node or listener of 10,000 mixed responses on htmx ${version}`, async () => {
      expect(await growthOver(`/${version}`, 10_000)).to.eql({ nodes: 0, listeners: 0 })
    })
  }

  for (const version of VERSIONS) {
    it(`keeps no source and no message that has left the page on htmx ${version}`, async () => {
      const page = await browser.newPage()
      await page.goto(`${server.origin}/${version}`)
      await page.evaluate(failAndRemove, 50)
      const session = await page.createCDPSession()
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
      const alive = await page.evaluate(() => window.removed.filter((element) => element.deref()).length)
      expect([await page.evaluate('removed.length'), alive]).to.eql([100, 0])
      await page.close()
    })
  }

  for (const version of VERSIONS) {
    it(`keeps no removed element, file or response for a failure that stays listed, on htmx ${version}`, async () => {
      const page = await browser.newPage()
      await page.goto(`${server.origin}/${version}`)
      // tsx wraps each inner function in a call of this.
      await page.evaluate('window.__name = (inner) => inner')
      await page.evaluate(failAndLetGo, 20)
      const session = await page.createCDPSession()
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
      const alive = await page.evaluate(() => window.removed.flatMap((kept) => kept.deref()?.constructor.name ?? []))
      const marked = await page.$$eval('.response-failed', (all) => all.length)
      expect([await page.evaluate('removed.length'), marked, alive]).to.eql([140, 20, []])
      await page.close()
    })
  }

  /** How many more weak references there are after many steps than after a few. Each record of a request has some. */
  async function recordsKeptThrough(scenario, version, bundle) {
    const { page, run } = await openFailingPage(browser, scenario, version, bundle)
    async function countAfter(requests) {
      await run(Math.ceil(requests / scenario.requests))
      await collectGarbage(page)
      const references = await page.queryObjects(await page.evaluateHandle('WeakRef.prototype'))
      const count = await references.evaluate(({ length }) => length)
      await references.dispose()
      return count
    }
    const early = await countAfter(20)
    const late = await countAfter(200)
    await page.close()
    return late - early
  }

  for (const version of LATEST_VERSIONS) {
    for (const [name, scenario] of Object.entries(LONG_OUTAGES)) {
      it(`keeps no more records as time goes on through ${name} on htmx ${version}`, async () => {
        const bundle = readFileSync('dist/response-targets.min.js', 'utf8')
        expect(await recordsKeptThrough(scenario, version, bundle)).to.be.at.most(0)
      })
    }
  }

  it('sees the leak in a page that keeps something of each retry', async () => {
    const leak =
      "addEventListener('response-targets:fallback', (event) => (window.kept ??= []).push(new WeakRef(event)))"
    const bundle = `${readFileSync('dist/response-targets.min.js', 'utf8')}; ${leak}`
    expect(await recordsKeptThrough(LONG_OUTAGES['a chain of retry() calls'], '2.0.11', bundle)).to.be.above(100)
  })

  it('sees the leak in a page that adds a listener for each request', async () => {
    expect((await growthOver('/leaky', 200)).listeners).to.be.above(50)
  })
})
