// A form in a modal dialog fails. Only real input tells a message that is painted from one that can be used.
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { pause, until, VERSIONS } from '../support/page.js'
import { startServer } from '../support/server.js'
import { VISITORS } from '../support/visitor.js'

const KINDS = { popover: 'popover="manual" style="inset: auto 0 0"', hidden: 'hidden' }

const pageFor = (version, attributes) => `<!doctype html>
  <script src="/node_modules/htmx-${version}/dist/htmx.js"></script><script src="/ours.js"></script>
  <body hx-ext="response-targets" hx-fallback-error="#m">
    <dialog id="d"><form hx-post="/r" hx-swap="none"><input name="note"><button id="go">Save</button></form></dialog>
    <p id="m" role="alert" ${attributes}>Failed <button id="retry" hx-response-retry>Try again</button></p>
    <script>d.showModal()</script>`

for (const [engine, start] of Object.entries(VISITORS)) {
  describe(`a message over a modal, in ${engine}`, function () {
    this.timeout(60_000)
    let visitor, server

    before(async () => (visitor = await start()))
    after(() => visitor?.close())
    afterEach(() => server.close())

    async function open(version, kind) {
      server = await startServer({
        '/': pageFor(version, KINDS[kind]),
        '/ours.js': readFileSync('dist/response-targets.min.js'),
      })
      server.willReply('/r', { status: 502 })
      await visitor.goto(server.origin)
    }

    async function click(id) {
      const { x, y, width, height } = await visitor.evaluate(
        `document.getElementById('${id}').getBoundingClientRect().toJSON()`,
      )
      await visitor.clickAt(Math.round(x + width / 2), Math.round(y + height / 2))
    }

    const isShown = () => visitor.evaluate('m.checkVisibility()')
    const untilSettled = (count) =>
      until(
        async () =>
          server.received().length === count && (await visitor.evaluate("!document.querySelector('.htmx-request')")),
      )

    async function tabToRetry() {
      const hasFocus = () => visitor.evaluate("document.activeElement.id === 'retry'")
      for (let tabs = 0; tabs < 3 && !(await hasFocus()); tabs++) await visitor.press('Tab')
      return hasFocus()
    }

    for (const version of VERSIONS) {
      for (const kind of Object.keys(KINDS)) {
        it(`a ${kind} message can be reached on htmx ${version}`, async () => {
          await open(version, kind)
          await click('go')
          await until(isShown)
          if (visitor.isAnnounced) expect(await visitor.isAnnounced('Try again')).to.equal(true)
          await click('retry')
          await untilSettled(2)

          server.willReply('/r', { status: 204 })
          await visitor.evaluate('go.focus()')
          expect(await tabToRetry()).to.equal(true)
          await visitor.press('Enter')
          await untilSettled(3)
          await until(async () => !(await isShown()))
          expect(await visitor.evaluate('[d.open, m.parentNode.localName]')).to.eql([true, 'body'])
        })
      }
    }

    it('the test notices a popover that is merely shown', async () => {
      await open('2.0.11', 'popover')
      await visitor.evaluate("m.showPopover(), retry.onclick = () => (document.title = 'Pressed'), 0")
      await click('retry')
      await pause(50)
      expect([await visitor.evaluate('document.title'), await tabToRetry()]).to.eql(['', false])
      if (visitor.isAnnounced) expect(await visitor.isAnnounced('Try again')).to.equal(false)
    })
  })
}
