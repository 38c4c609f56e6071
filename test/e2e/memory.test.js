import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { launchChromium } from '../../scripts/browsers.ts'
import { VERSIONS } from '../support/page.js'
import { startServer } from '../support/server.js'

const REPLIES = {
  '/200': { body: '<b>done</b>' },
  '/204': { status: 204 },
  '/404': { status: 404, body: '<b>missing</b>' },
  '/422': { status: 422, body: '<b>invalid</b>' },
  '/500': { status: 500 },
  '/502': { status: 502 },
  '/drop': { fault: 'drop' },
  '/retarget': { status: 409, headers: { 'HX-Retarget': '#b' }, body: '<b>moved</b>' },
}

// #outside is outside hx-ext, which is the one case in which the extension listens on an element.
const pageFor = (version, bundle) => `<!doctype html>
  <meta name="htmx-config" content='{"defaultSettleDelay": 0}'>
  <script src="/node_modules/htmx-${version}/dist/htmx.js"></script><script src="${bundle}"></script>
  <p id="outside"></p>
  <main hx-ext="response-targets" hx-target-error="#a" hx-target-500="#gone" hx-select-422="b" hx-clear-2xx="#a"
    hx-template-502="#t" hx-template-network="#t">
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

describe('memory', () => {
  let browser, server

  before(async () => {
    const bundle = readFileSync('dist/response-targets.min.js', 'utf8')
    server = await startServer({
      '/ours.js': bundle,
      '/leaky.js': bundle.replace('.removeEventListener(', '.contains.bind('),
      ...Object.fromEntries(VERSIONS.map((version) => [`/${version}`, pageFor(version, '/ours.js')])),
      '/leaky': pageFor('2.0.11', '/leaky.js'),
    })
    for (const [path, reply] of Object.entries(REPLIES)) server.willReply(path, reply)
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

  for (const version of VERSIONS) {
    it(`keeps no node or listener of 10,000 mixed responses on htmx ${version}`, async () => {
      expect(await growthOver(`/${version}`, 10_000)).to.eql({ nodes: 0, listeners: 0 })
    })
  }

  it('sees the leak in a bundle that leaves its listeners', async () => {
    expect((await growthOver('/leaky', 200)).listeners).to.be.above(50)
  })
})
