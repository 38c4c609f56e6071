// Eight kinds of request by six failures, behind a real nginx, with the banner of the recipes and a real mouse.
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { launchChromium } from '../../scripts/browsers.ts'
import { startNginx } from '../support/nginx.js'
import { json, VERSIONS } from '../support/page.js'
import { recipe } from '../support/printed.js'
import { freePort, startServer } from '../support/server.js'

const FORM = '<form hx-post="/r" hx-target="#done"><input name="note"><button id="go">Save</button></form>'
const click = (page) => page.click('#go')

async function typeAndSave(page) {
  await page.type('[name=note]', 'hi')
  await click(page)
}

/** The markup, how the user starts the request, and what must reach the application in the end. */
const KINDS = {
  'a form': [FORM, typeAndSave, 'POST /r note=hi'],
  'a form in a modal': [
    `<dialog>${FORM}</dialog><script>document.querySelector('dialog').showModal()</script>`,
    typeAndSave,
    'POST /r note=hi',
  ],
  'a row delete': [
    '<p><button id="go" hx-delete="/r" hx-target="closest p" hx-swap="outerHTML">Delete</button></p>',
    click,
    'DELETE /r',
  ],
  'a boosted link': ['<a id="go" href="/r?page=2" hx-boost="true">Next</a>', click, 'GET /r?page=2'],
  'a lazy panel': [
    `<button id="go" onclick="done.innerHTML = lazy.innerHTML; htmx.process(done)">Open</button>
      <template id="lazy"><p hx-get="/r" hx-trigger="load">Loading</p></template>`,
    click,
    'GET /r',
  ],
  'an endless list': [
    '<p style="height: 200vh"></p><p id="go" hx-get="/r" hx-trigger="revealed" hx-swap="outerHTML">Loading</p>',
    (page) => page.$eval('#go', (row) => row.scrollIntoView()),
    'GET /r',
  ],
  'a checkbox': [
    '<input id="go" type="checkbox" name="done" hx-post="/r" hx-target="#done" hx-reset-error="this">',
    click,
    'POST /r done=on',
  ],
  'htmx.ajax': [
    `<button id="go" onclick="htmx.ajax('PUT', '/r', { target: '#done', values: { n: 1 } }).catch(() => {})">Send</button>`,
    click,
    'PUT /r n=1',
  ],
}

const pathOf = (version, kind) => `/${version}/${Object.keys(KINDS).indexOf(kind)}`

const pageFor = (version, html) => `<!doctype html><title>Notes</title>
  <script src="/node_modules/htmx-${version}/dist/htmx.js"></script><script src="/ours.js"></script>
  ${recipe('Show one error banner for the whole site').replace('</body>', `<div id="done"></div>${html}</body>`)}`

describe('carrying on behind nginx', function () {
  this.timeout(120_000)
  const files = { '/ours.js': readFileSync('dist/response-targets.min.js') }
  for (const version of VERSIONS) {
    for (const [kind, [html]] of Object.entries(KINDS)) files[pathOf(version, kind)] = pageFor(version, html)
  }
  let browser, page, app, port, nginx

  before(async () => {
    port = await freePort()
    app = await startServer(files, port)
    nginx = await startNginx(`location / { proxy_pass ${app.origin}; }
      location = /r {
        if ($cookie_fault = drop) { return 444; }
        if ($cookie_fault = limit) { return 429; }
        proxy_read_timeout 500ms;
        proxy_pass ${app.origin};
      }`)
    browser = await launchChromium()
    page = await browser.newPage()
  })

  after(async () => {
    await browser?.close()
    await nginx?.close()
    app.close()
  })

  const setFault = (fault) => page.evaluate(`document.cookie = 'fault=${fault}; path=/'`)

  const FAILURES = {
    'the application is stopped': () => app.close(),
    'the application hangs': () => app.willReply('/r', { fault: 'hang' }),
    'the application sends its 500 page': () =>
      app.willReply('/r', { status: 500, body: '<!doctype html><title>Oops</title>' }),
    'the application sends JSON': () => app.willReply('/r', json(503, { detail: 'Later' })),
    'nginx refuses with a 429': () => setFault('limit'),
    'nginx drops the connection': () => setFault('drop'),
  }

  async function mend() {
    await app.close()
    app = await startServer(files, port)
    app.willReply('/r', { body: '<b id="success">Done</b>' })
    await setFault('')
  }

  const isTicked = () => page.evaluate("!!document.querySelector(':checked')")

  for (const version of VERSIONS) {
    for (const [kind, [, start, request]] of Object.entries(KINDS)) {
      for (const [failure, cause] of Object.entries(FAILURES)) {
        it(`${kind} is finished without a reload after ${failure}, on htmx ${version}`, async () => {
          await page.goto(nginx.origin + pathOf(version, kind))
          await cause()
          try {
            await start(page)
            await page.waitForSelector(':popover-open [hx-response-retry]', { visible: true, timeout: 10_000 })
            expect([await page.title(), await isTicked()]).to.eql(['Notes', false])
          } finally {
            await mend()
          }
          await page.click(':popover-open [hx-response-retry]')
          await page.waitForFunction("window.success && !document.querySelector(':popover-open')", { timeout: 10_000 })
          expect([app.received(), await isTicked()]).to.eql([[request], kind === 'a checkbox'])
        })
      }
    }
  }
})
