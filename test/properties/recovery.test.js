// The promise: after any failure the page tells the truth, and a retry ends as a request that worked at once would have.
import { expect } from 'chai'
import fc from 'fast-check'
import { describeCore, DROP, EXTENSION, json, pause, PROXY_PAGE, RETRY, until, VERSIONS } from '../support/page.js'
import { bundleWith } from './faults.js'
import { checkProperty, outline } from './pages.js'

const click = (page) => page.find('#go').click()

function choose(page) {
  page.find('#go').value = 'new'
  page.htmx.trigger('#go', 'change')
}

const SAVES = 'id="go" name="field" hx-post="/r" hx-target="#ok" hx-reset-error="this"'

/** Each kind of request, and how it starts. One without a `start` starts as it loads. */
const KINDS = {
  form: {
    html: `<form hx-post="/r" hx-target="#ok" hx-reset-2xx="this"><input name="name"><button name="as" value="final"></button>
      <button id="go" name="as" value="draft"></button></form>`,
    start(page) {
      page.find('input').value = 'typed'
      click(page)
    },
  },
  draft: {
    html: '<form hx-post="/r" hx-target="#ok"><input name="name" required><button id="go" formnovalidate></button></form>',
    start: click,
  },
  row: {
    html: '<p><button id="go" hx-delete="/r?id=1" hx-target="closest p" hx-swap="outerHTML"></button></p>',
    start: click,
  },
  link: { html: '<a id="go" href="/r?page=2" hx-boost="true" hx-target="#ok" hx-push-url="false"></a>', start: click },
  once: { html: '<i id="go" hx-put="/r" hx-trigger="click once delay:1ms" hx-vals=\'{"n": 1}\'></i>', start: click },
  panel: { html: '<p hx-get="/r" hx-trigger="load">Loading</p>' },
  checkbox: { html: `<input type="checkbox" ${SAVES}>`, start: click },
  select: { html: `<select ${SAVES}><option>old</option><option>new</option></select>`, start: choose },
  script: {
    html: '<i id="go"></i>',
    start: ({ htmx }) =>
      htmx.ajax('PATCH', '/r', { source: '#go', target: '#ok', swap: 'beforeend', values: { n: 2 } }).catch(() => {}),
  },
}

const cases = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  failures: fc.array(
    fc.constantFrom(DROP, { status: 500, body: '' }, { status: 502, body: PROXY_PAGE }, json(429, { detail: 'No' })),
    { minLength: 1, maxLength: 3 },
  ),
  message: fc.constantFrom(
    `<p id="m" hidden>${RETRY}</p>`,
    `<p id="m" popover="manual">${RETRY}</p>`,
    `<dialog id="m">${RETRY}</dialog>`,
  ),
  rules: fc.constantFrom(
    '',
    '',
    'hx-target-error="#a" hx-template-error="#t" hx-swap-error="innerHTML" hx-clear-2xx="#a"',
  ),
  isInModal: fc.boolean(),
  isDoubleClick: fc.boolean(),
})

const fieldsOf = ({ document }) =>
  Array.from(document.querySelectorAll('input, select'), (field) =>
    field.type === 'checkbox' ? field.checked : field.value,
  )

/** Gives the first reply to the request, and each further one to a press of the button. */
async function play(page, { kind, message, rules, isInModal, isDoubleClick }, replies) {
  const { document } = page
  const wrapper = isInModal ? 'dialog' : 'div'
  document.body.innerHTML = `<${wrapper} id="wrapper" ${rules}><p id="ok"></p><p id="a"></p>${KINDS[kind].html}</${wrapper}>
    <template id="t">${RETRY}</template>${message}`
  if (isInModal) page.find('#wrapper').showModal()
  const accepted = kind === 'form' ? ['typed'] : fieldsOf(page)
  const sent = []

  for (const [index, reply] of replies.entries()) {
    await page.willReply(reply)
    const before = page.sends
    if (index) {
      expect(fieldsOf(page), 'the fields after a failure').to.eql(accepted)
      const button = [...document.querySelectorAll('#retry')].find((one) => page.canPress(one))
      expect(button, 'a button that can be pressed').to.be.an('HTMLButtonElement')
      for (let time = isDoubleClick ? 2 : 1; time--;) button.click()
    } else {
      page.htmx.process(document.body)
      KINDS[kind].start?.(page)
    }
    await until(() => page.sends > before)
    await page.idle()
    await pause(2)
    expect(page.sends - before, 'requests for one press').to.equal(1)
    sent.push((await page.received()).at(-1))
  }
  return {
    requests: [...new Set(sent)],
    page: outline(page.find('#wrapper')),
    fields: fieldsOf(page),
    shows: page.shows(),
  }
}

async function check(version, bundle, parameters) {
  const core = describeCore(version)
  const page = await core.openWithFallback('', { scripts: [core.script, bundle] })
  page.sends = 0
  page.on(core.major === 4 ? 'htmx:before:request' : 'htmx:beforeSend', () => page.sends++)
  const holds = fc.asyncProperty(cases, async (testCase) => {
    const success = { body: '<b>Done</b>' }
    expect(await play(page, testCase, [...testCase.failures, success])).to.eql(await play(page, testCase, [success]))
  })
  return checkProperty(holds, parameters)
}

describe('trying again', function () {
  this.timeout(0)

  for (const version of VERSIONS) {
    it(`sends the same request once, and ends as if nothing had failed, on htmx ${version}`, async function () {
      const numRuns = 200
      const { failed, report } = await check(version, EXTENSION, { numRuns })
      if (failed) throw new Error(report)
      this.test.note = `${numRuns} cases hold`
    })
  }

  for (const fault of ['forgets-the-button', 'keeps-refused-fields']) {
    it(`the test notices the fault ${fault}`, async function () {
      const { failed, numRuns } = await check('2.0.11', await bundleWith(fault), { numRuns: 200, endOnFailure: true })
      expect(failed).to.equal(true)
      this.test.note = `found at case ${numRuns}`
    })
  }
})
