// The promise: under a site-wide fallback every failure is seen, and none harms the page.
import { expect } from 'chai'
import fc from 'fast-check'
import { describeCore, EXTENSION, pause, until } from '../support/page.js'
import { bundleWith } from './faults.js'
import { attribute, checkProperty, outline } from './pages.js'

/** What a page may say of its errors. None of it asks for an error to be hidden. */
const RULES = {
  target: ['#a', '#a', '#b', 'next .box', '#gone', 'p['],
  swap: ['innerHTML', 'beforeend', 'outerHTML', 'afterend'],
  select: ['.message', '.absent', 'unset'],
  template: ['#t', '#gone', 'none'],
  clear: ['.box', 'p['],
  'push-url': ['false'],
}
const rule = fc
  .tuple(
    fc.constantFrom('target', 'target', 'target', 'target', ...Object.keys(RULES)),
    fc.constantFrom('error', 'error', 'error', '4xx', '5xx', '422', '502', 'network'),
  )
  .chain(([aspect, pattern]) => fc.constantFrom(...RULES[aspect]).map((value) => [`hx-${aspect}-${pattern}`, value]))
const rules = fc
  .uniqueArray(rule, { maxLength: 3, selector: ([name]) => name })
  .map((all) => all.map(([name, value]) => `${name}="${value}"`).join(' '))

/** SEEN may reach the page, and UNFIT must not. */
const labelled = (label, body) => ({ headers: { 'content-type': label }, body })
const FIT = [
  { body: '<b class="message">SEEN</b>' },
  labelled('text/plain', 'SEEN'),
  labelled(['text/html', 'text/html'], '<!-- <html> --><i title="<!doctype html>">SEEN</i>'),
]
const UNFIT = [
  { body: '' },
  { body: ' \n' },
  { body: '<html><head><title>UNFIT</title></head><body><h1>UNFIT</h1></body></html>' },
  { body: '<!DOCTYPE html><title>UNFIT</title>UNFIT<p id="ok" hx-swap-oob="true">UNFIT</p>' },
  { body: '<!doctype html><h1>UNFIT</h1><p class="message">SEEN</p>' },
  labelled('application/problem+json', '{"detail": "UNFIT <img src=x>"}'),
  { body: '<!doctypehtml><title>UNFIT</title>UNFIT' },
  { body: '<br />\n<b>Warning</b>: UNFIT<br />\n<!DOCTYPE html><h1>UNFIT</h1>' },
  { body: `<!-- ${'long '.repeat(1000)} --><html><h1>UNFIT</h1>` },
  { body: '<head><title>UNFIT</title></head><body>UNFIT</body>' },
  ...['text/html', 'text/json', ['application/json', 'application/json']].map((label) =>
    labelled(label, '["UNFIT <img src=x>"]'),
  ),
  labelled('application/json', '<i>UNFIT</i>'),
  labelled('application/xml', '<error>UNFIT</error>'),
]
const EXPIRED = { status: 302, headers: { location: '/login?next=/r' } }
const failure = fc.oneof(
  {
    weight: 8,
    arbitrary: fc
      .tuple(
        fc.constantFrom(400, 403, 404, 413, 422, 422, 429, 500, 502, 502),
        fc.oneof(
          { weight: 3, arbitrary: fc.constantFrom(...FIT) },
          { weight: 2, arbitrary: fc.constantFrom(...UNFIT) },
        ),
      )
      .map(([status, reply]) => ({ status, ...reply })),
  },
  { weight: 2, arbitrary: fc.constantFrom({ fault: 'drop' }, { fault: 'drop' }, EXPIRED) },
)

const cases = fc.record({
  site: fc.constantFrom('', ...Array(3).fill('hx-target-error="#a"')),
  outer: rules,
  own: rules,
  success: fc.tuple(
    attribute('hx-swap', 'outerHTML', 'beforeend', 'none', 'delete'),
    attribute('hx-select', '.message', '#main'),
    attribute('hx-push-url', 'true'),
    fc.constantFrom('hx-target="#ok"', 'hx-target="this"'),
  ),
  message: fc.constantFrom('<p id="m" hidden>M</p>', '<p id="m" popover="manual">M</p>', '<dialog id="m">M</dialog>'),
  failure,
  isInModal: fc.boolean(),
  /** What the person does just before the request, or just after the error. Neither shows that they have read it. */
  aside: fc.constantFrom('', '', 'keyup', 'mouseenter'),
})

async function play(page, { site, outer, own, success, message, failure, isInModal, aside }) {
  const wrapper = isInModal ? 'dialog' : 'div'
  const { document, window } = page
  document.body.innerHTML = `<${wrapper} id="wrapper"><p id="ok">-</p><p id="a" class="box">-</p><main ${site}><div ${outer}>
    <form hx-post="/r" hx-reset-2xx="this" ${success.join(' ')} ${own}><input name="name"><button id="go"></button></form>
    </div></main><p id="b" class="box">-</p></${wrapper}>
    <i id="aside" hx-get="/aside" hx-trigger="keyup delay:30ms, mouseenter" hx-swap="none"></i><template id="t"><u>SEEN</u></template>${message}`
  document.title = 'Page'
  window.history.replaceState(null, '', '/page')
  page.htmx.process(document.body)
  page.find('input').value = 'typed'
  if (isInModal) page.find('#wrapper').showModal()
  let isAsideOver = !aside
  page.find('#aside').addEventListener('over', () => (isAsideOver = true))
  if (aside === 'keyup') page.htmx.trigger('#aside', aside)
  // A browser's clock is too coarse to tell two moments of one millisecond apart.
  if (aside) await pause(2)
  await page.request(failure)
  if (aside === 'mouseenter') page.htmx.trigger('#aside', aside)
  await until(() => isAsideOver)
  await page.idle()

  const text = document.body.innerText
  const fellBack = page.shows()
  expect(fellBack, 'the message shows if and only if the error does not').to.equal(!text.includes('SEEN'))
  expect(document.documentElement.textContent.replace(document.title, ''), 'the page').not.to.include('UNFIT')
  expect([page.find('input')?.value, page.text('#ok')], 'the input and the success box').to.eql(['typed', '-'])
  if (fellBack) expect(page.canPress(page.find('#m')), 'the message can be reached').to.equal(true)
  if (fellBack) expect([document.title, page.path], 'the title and the address').to.eql(['Page', '/page'])
  return { fellBack, page: outline(document.body), reports: page.takeReports() }
}

async function check(bundle, parameters) {
  const pages = []
  for (const core of ['2.0.11', '4.0.2'].map((version) => describeCore(version))) {
    const config = { responseTargetLoginUrl: '/login', historyCacheSize: 0 }
    const page = await core.openWithFallback('', { scripts: [core.script, bundle], config })
    // Browsers limit how often a page may add to its history.
    page.window.history.pushState = page.window.history.replaceState
    pages.push(page)
  }
  await pages[0].willReply({ body: '<!doctype html><title>UNFIT</title>UNFIT' }, '/login')
  await pages[0].willReply({ status: 204, headers: { 'HX-Trigger': 'over' } }, '/aside')
  let fellBack = 0
  const holds = fc.asyncProperty(cases, async (testCase) => {
    const [two, four] = [await play(pages[0], testCase), await play(pages[1], testCase)]
    expect(four).to.eql(two)
    if (two.fellBack) fellBack++
  })
  const result = await checkProperty(holds, parameters)
  for (const page of pages) page.takeReports()
  return { ...result, fellBack }
}

describe('under a site-wide fallback', function () {
  this.timeout(0)

  it('every failure is seen, nothing unfit lands, input survives, and htmx 2 and 4 agree', async function () {
    const numRuns = 1000
    const { failed, report, fellBack } = await check(EXTENSION, { numRuns })
    if (failed) throw new Error(report)
    expect(fellBack).to.be.within(numRuns * 0.2, numRuns * 0.8)
    this.test.note = `${numRuns} cases hold, and the fallback takes ${fellBack}`
  })

  for (const [fault, promise] of Object.entries({
    'shows-whole-pages': 'UNFIT',
    'never-reveals': 'the message shows if',
    'covers-the-message': 'can be reached',
  })) {
    it(`the test notices the fault ${fault}`, async function () {
      const { report, numRuns } = await check(await bundleWith(fault), { numRuns: 1000, endOnFailure: true })
      expect(report).to.include(promise)
      this.test.note = `found at case ${numRuns}`
    })
  }
})
