import { expect } from 'chai'
import fc from 'fast-check'
import { describeOnCores, json, PROXY_PAGE, TEMPLATE } from '../support/page.js'
import { attribute, outline, SEED, seldom } from './pages.js'

/** Rules of every aspect, for statuses that no case has. */
const OTHER_RULES = `hx-target-418="#a" hx-swap-418="beforeend" hx-select-41x="b" hx-push-url-418="false"
  hx-template-418="#t" hx-clear-418="#b" hx-target-507="#gone"
  hx-reset-418="form" hx-redirect-418="/elsewhere" hx-fallback-418="#a"`

const BODIES = ['<b>R</b><s>S</s>', '', '<b>R</b><p id="b" hx-swap-oob="true">O</p>', PROXY_PAGE]
const HEADERS = [
  { 'HX-Reswap': 'afterbegin' },
  { 'HX-Reswap': 'textContent' },
  { 'HX-Reselect': 's' },
  { 'HX-Trigger': 'noticed' },
  { 'HX-Push-Url': '/pushed' },
]
const status = fc.constantFrom(200, 200, 201, 204, 404, 422, 500)

const cases = fc.record({
  attributes: fc.tuple(
    fc.constantFrom('hx-target="#ok"', 'hx-target="#ok"', 'hx-target="next p"', ''),
    attribute('hx-swap', 'outerHTML', 'beforeend', 'none', 'delete', 'textContent', 'innerHTML target:#a'),
    attribute('hx-select', 'b', 'em'),
    attribute('hx-select-oob', '#b'),
    attribute('hx-push-url', 'true', '/other'),
    attribute('hx-replace-url', 'true'),
    attribute('DISABLE', 'this'),
    attribute('hx-status:4xx', 'target:#b', 'swap:none'),
  ),
  start: fc.constantFrom('click', 'click', 'click', 'ajax', 'ajax with options'),
  replies: fc.array(
    fc.oneof(
      {
        weight: 6,
        arbitrary: fc.record({
          status,
          body: fc.constantFrom(...BODIES),
          headers: seldom(fc.constantFrom(...HEADERS), {}),
        }),
      },
      // An error in JSON is left out, because it stays text even where htmx 4 swaps it by itself.
      { weight: 1, arbitrary: fc.constantFrom(200, 201).map((one) => json(one, { input: '<b>R</b>' })) },
      { weight: 1, arbitrary: fc.constantFrom({ fault: 'drop' }, { headers: { 'HX-Retarget': '#b' } }) },
    ),
    { minLength: 1, maxLength: 2 },
  ),
})

/** Lists every event that a script fires in the page, but those of a transfer's progress, whose number varies. */
function recordEvents({ window }) {
  const events = []
  const { dispatchEvent } = window.EventTarget.prototype
  window.EventTarget.prototype.dispatchEvent = function (event) {
    if (!event.type.includes(':xhr:')) events.push(`${event.type} on ${this.id ?? this.nodeName}`)
    return dispatchEvent.call(this, event)
  }
  for (const method of ['pushState', 'replaceState']) {
    window.history[method] = (_state, _title, url) => events.push(`${method} ${url}`)
  }
  return events
}

async function play(core, page, events, { attributes, start, replies }) {
  const disable = core.major === 4 ? 'hx-disable' : 'hx-disabled-elt'
  page.document.body.innerHTML = `<p id="ok">-</p><p id="a">-</p><p id="b">-</p>${TEMPLATE}<div ${OTHER_RULES}>
    <button id="go" hx-get="/r" ${attributes.join(' ').replace('DISABLE', disable)}>go</button><p>-</p></div>`
  page.document.title = 'Page'
  page.htmx.process(page.document.body)
  events.length = 0
  for (const reply of replies) {
    const source = page.find('#go')
    if (!source) break
    await page.willReply(reply)
    const options = start === 'ajax' ? {} : { swap: 'afterbegin', request: { headers: {} } }
    if (start === 'click') source.click()
    else await page.htmx.ajax('GET', '/r', { source, ...options }).catch(() => events.push('rejected'))
    await page.idle()
    // htmx 1.9 settles in a timer, however short the delay.
    await new Promise((settled) => page.window.setTimeout(settled, 2))
  }
  const thrown = [...page.seen.thrown.splice(0)]
  return [outline(page.document.body), page.document.title, page.find('#go')?.disabled, [...events], thrown]
}

describeOnCores('a page on which no rule matches', (core) => {
  it('has the same content, events and history with and without the extension', async function () {
    this.timeout(0)
    const numRuns = 200
    const pages = [await core.open(''), await core.open('', { scripts: [core.script] })]
    const events = pages.map(recordEvents)
    let eventCount = 0
    const agrees = fc.asyncProperty(cases, async (testCase) => {
      const ours = await play(core, pages[0], events[0], testCase)
      expect(ours).to.eql(await play(core, pages[1], events[1], testCase))
      eventCount += events[0].length
    })
    await fc.assert(agrees, { seed: SEED, numRuns, includeErrorInReport: true })
    expect(eventCount).to.be.above(numRuns * 5)
    this.test.note = `${numRuns} cases agree, with ${eventCount} events`
  })
})
