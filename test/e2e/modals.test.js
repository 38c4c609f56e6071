// A form in a modal dialog fails. Only real input tells a message that is painted from one that can be used.
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { pause, until, VERSIONS } from '../support/page.js'
import { startServer } from '../support/server.js'
import { USERS } from '../support/real-input.js'

const KINDS = { popover: 'popover="manual" style="inset: auto 0 0"', hidden: 'hidden' }

const pageFor = (version, attributes) => `<!doctype html>
  <script src="/node_modules/htmx-${version}/dist/htmx.js"></script><script src="/ours.js"></script>
  <body hx-ext="response-targets" hx-fallback-error="#m">
    <dialog id="d"><form hx-post="/r" hx-swap="none"><input name="note"><button id="go">Save</button></form></dialog>
    <p id="m" role="alert" ${attributes}>Failed <button id="retry" hx-response-retry>Try again</button></p>
    <script>d.showModal()</script>`

for (const [engine, start] of Object.entries(USERS)) {
  describe(`a message over a modal, in ${engine}`, function () {
    this.timeout(60_000)
    let user, server

    before(async () => (user = await start()))
    after(() => user?.close())
    afterEach(() => server.close())

    async function open(version, kind) {
      server = await startServer({
        '/': pageFor(version, KINDS[kind]),
        '/ours.js': readFileSync('dist/response-targets.min.js'),
      })
      server.willReply('/r', { status: 502 })
      await user.goto(server.origin)
    }

    async function click(id) {
      const { x, y, width, height } = await user.evaluate(
        `document.getElementById('${id}').getBoundingClientRect().toJSON()`,
      )
      await user.clickAt(Math.round(x + width / 2), Math.round(y + height / 2))
    }

    const isShown = () => user.evaluate('m.checkVisibility()')
    const untilSettled = (count) =>
      until(
        async () =>
          server.received().length === count && (await user.evaluate("!document.querySelector('.htmx-request')")),
      )

    async function tabToRetry() {
      const hasFocus = () => user.evaluate("document.activeElement.id === 'retry'")
      for (let tabs = 0; tabs < 3 && !(await hasFocus()); tabs++) await user.press('Tab')
      return hasFocus()
    }

    for (const version of VERSIONS) {
      for (const kind of Object.keys(KINDS)) {
        it(`a ${kind} message can be reached on htmx ${version}`, async () => {
          await open(version, kind)
          await click('go')
          await until(isShown)
          if (user.isAnnounced) expect(await user.isAnnounced('Try again')).to.equal(true)
          await click('retry')
          await untilSettled(2)

          server.willReply('/r', { status: 204 })
          await user.evaluate('go.focus()')
          expect(await tabToRetry()).to.equal(true)
          await user.press('Enter')
          await untilSettled(3)
          await until(async () => !(await isShown()))
          expect(await user.evaluate('[d.open, m.parentNode.localName]')).to.eql([true, 'body'])
        })
      }
    }

    it('the test notices a popover that is merely shown', async () => {
      await open('2.0.11', 'popover')
      await user.evaluate("m.showPopover(), retry.onclick = () => (document.title = 'Pressed'), 0")
      await click('retry')
      await pause(50)
      expect([await user.evaluate('document.title'), await tabToRetry()]).to.eql(['', false])
      if (user.isAnnounced) expect(await user.isAnnounced('Try again')).to.equal(false)
    })
  })
}
