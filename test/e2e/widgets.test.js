// Real widgets through a failure and a retry, with a real mouse and keyboard.
import { expect } from 'chai'
import { launchChromium } from '../../scripts/browsers.ts'
import { LATEST_VERSIONS, pause } from '../support/page.js'
import { startServer } from '../support/server.js'

const RETRY = '[hx-response-retry]'
const script = (path, more = '') => `<script ${more} src="/node_modules/${path}"></script>`
const stylesheet = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`

const typeIn = (selector, text) => async (page) => {
  await page.click(selector)
  await page.keyboard.press('End')
  await page.keyboard.type(text)
}

/** The mask moves the cursor to the first free place, a moment after the click. */
const typeInMask = (text) => async (page) => {
  await page.click('#code')
  await pause(100)
  await page.keyboard.type(text, { delay: 20 })
}

const pickDay = (day) => async (page) => {
  await page.click('#day')
  await page.locator(`.flatpickr-calendar.open [aria-label="March ${day}, 2030"]`).click()
}

/**
 * `enter` gives the widget the value `first`, and `edit` changes that to `edited`. `clear` is a handler's code.
 */
const WIDGETS = {
  'Quill, copied to a hidden field on submit': {
    head: script('quill/dist/quill.js') + stylesheet('quill/dist/quill.core.css'),
    attributes: 'onsubmit="this.value.value = quill.getText().trim()"',
    html: '<div id="editor"></div><input type="hidden" name="value"><script>quill = new Quill("#editor")</script>',
    enter: typeIn('.ql-editor', 'Hello'),
    // Quill handles this key itself, so there is no input event.
    async edit(page) {
      await typeIn('.ql-editor', '\n!')(page)
      await page.keyboard.press('Backspace')
      await page.keyboard.press('Backspace')
      await page.keyboard.press('Backspace')
    },
    beginNext: typeIn('.ql-editor', 'Bye'),
    values: { first: 'Hello', edited: 'Hell' },
    clear: "quill.setText('')",
  },
  'Quill, which keeps a hidden field in step': {
    head: script('quill/dist/quill.js') + stylesheet('quill/dist/quill.core.css'),
    html: `<div id="editor"></div><input type="hidden" id="copy" name="value"><script>quill = new Quill("#editor")
      quill.on('text-change', () => (copy.value = quill.getText().trim()))</script>`,
    enter: typeIn('.ql-editor', 'Hello'),
    edit: typeIn('.ql-editor', 'o'),
    values: { first: 'Hello', edited: 'Helloo' },
    clear: "quill.setText('')",
  },
  flatpickr: {
    head: script('flatpickr/dist/flatpickr.js') + stylesheet('flatpickr/dist/flatpickr.css'),
    html: `<input id="day" name="value">
      <script>picker = flatpickr('#day', { minDate: '2030-03-01', maxDate: '2030-03-31', animate: false })</script>`,
    enter: pickDay(5),
    edit: pickDay(6),
    values: { first: '2030-03-05', edited: '2030-03-06' },
    clear: 'picker.clear()',
  },
  'a Shoelace input': {
    head: script('@shoelace-style/shoelace/cdn/components/input/input.js', 'type="module"'),
    html: '<sl-input name="value" required></sl-input>',
    enter: typeIn('sl-input', 'Hello'),
    edit: typeIn('sl-input', 'o'),
    values: { first: 'Hello', edited: 'Helloo' },
    clear: "document.querySelector('sl-input').value = ''",
  },
  'a Shoelace select, which fires no native event': {
    head: ['select', 'option']
      .map((name) => script(`@shoelace-style/shoelace/cdn/components/${name}/${name}.js`, 'type="module"'))
      .join(''),
    html: `<sl-select name="value" value="a">${[...'abc'].map((one) => `<sl-option value="${one}">${one}</sl-option>`).join('')}</sl-select>`,
    enter: choose('b'),
    edit: choose('c'),
    values: { first: 'b', edited: 'c' },
    clear: 'this.reset()',
  },
  'an input mask with a placeholder': {
    head: script('imask/dist/imask.js'),
    html: `<input id="code" name="value"><script>mask = IMask(code, { mask: '00-00', lazy: false })</script>`,
    enter: typeInMask('123'),
    edit: typeInMask('4'),
    values: { first: '12-3_', edited: '12-34' },
    clear: "mask.value = ''",
  },
  "Alpine's x-model": {
    head: script('alpinejs/dist/cdn.js', 'defer'),
    attributes: 'x-data="{ count: 1 }"',
    html: '<input id="count" name="value" x-model="count">',
    enter: typeIn('#count', '5'),
    edit: typeIn('#count', '0'),
    values: { first: '15', edited: '150' },
    clear: 'Alpine.$data(this).count = 1',
  },
  'a js: value that is sent as JSON': {
    attributes: 'hx-ext="json-enc" hx-vals="js:{value: window.tag, key: window.draws = (window.draws || 0) + 1}"',
    html: '<input id="tagger" oninput="window.tag = this.value">',
    enter: typeIn('#tagger', 'red'),
    edit: typeIn('#tagger', 'dish'),
    values: { first: 'red', edited: 'reddish' },
    clear: 'window.tag = null',
  },
}

function choose(value) {
  return async (page) => {
    await page.click('sl-select')
    await page.locator(`sl-option[value=${value}]`).click()
    await page.waitForSelector(`sl-option[value=${value}]`, { hidden: true })
  }
}

/** htmx 4 has no json-enc. This listener does the same, with the types of `hx-vals`. */
const JSON_FOR_HTMX_4 = `<script>document.addEventListener('htmx:before:request', ({ detail: { ctx } }) => {
  if (ctx.vals) ctx.request.body = JSON.stringify({ ...Object.fromEntries(ctx.request.body), ...ctx.vals })
})</script>`

function pageFor(version, { head = '', attributes = '', html }, handler) {
  const isHtmx4 = version.startsWith('4')
  return `<!doctype html>${script(`htmx-${version}/dist/htmx.js`)}<script src="/dist/response-targets.min.js"></script>
    ${isHtmx4 ? JSON_FOR_HTMX_4 : script('htmx-ext-json-enc/json-enc.js')}${head}
    <link rel="stylesheet" href="/dist/response-targets.css">
    <body hx-ext="response-targets" hx-fallback-error="#trouble">
    <form hx-post="/r" hx-swap="none" ${attributes} hx-on:htmx:${isHtmx4 ? 'finally:request' : 'after-request'}="${handler}">
      <p><input name="note"> <button id="save">Save</button></p>${html}</form>
    <p id="trouble" class="response-banner" popover="manual"><button type="button" hx-response-retry>Try again</button></p>`
}

function valuesOf(request) {
  const body = request.replace('POST /r ', '')
  return body.startsWith('{') ? JSON.parse(body) : Object.fromEntries(new URLSearchParams(body))
}

for (const version of LATEST_VERSIONS) {
  describe(`real widgets on htmx ${version}`, function () {
    this.timeout(60_000)
    let browser, server, page, thrown

    before(async () => (browser = await launchChromium()))
    after(() => browser?.close())

    afterEach(async () => {
      await page.close()
      await server.close()
      expect(thrown).to.eql([])
    })

    async function open(html) {
      server = await startServer({ '/': html })
      page = await browser.newPage()
      thrown = []
      page.on('pageerror', ({ message }) => thrown.push(message))
      await page.goto(server.origin)
    }

    async function settle() {
      await pause(60)
      await page.waitForFunction("!document.querySelector('.htmx-request')")
    }

    async function fail(widget, handler = '') {
      await open(pageFor(version, widget, handler))
      await widget.enter(page)
      server.willReply('/r', { status: 503 })
      await page.click('#save')
      await page.waitForSelector(RETRY, { visible: true })
      await settle()
      server.willReply('/r', { status: 204 })
      const first = valuesOf(server.received()[0])
      expect(first.value).to.equal(widget.values.first)
      return first
    }

    async function press(button) {
      await page.click(button)
      await settle()
      return server.received().slice(1).map(valuesOf)
    }

    const stateOfPage = () =>
      page.evaluate(
        `[':popover-open', ':popover-open ${RETRY}:not([hidden])', '#save.response-failed'].map((one) => !!document.querySelector(one))`,
      )
    const [SAVED, NOT_SAVED] = [
      [false, false, false],
      [true, false, true],
    ]

    for (const [name, widget] of Object.entries(WIDGETS)) {
      describe(name, () => {
        it('a plain retry sends the same values', async () => {
          const first = await fail(widget)
          expect([await press(RETRY), await stateOfPage()]).to.eql([[first], SAVED])
        })

        it('after an edit, Try again is hidden, and the marked Save sends the edit', async () => {
          await fail(widget)
          await widget.edit(page)
          await settle()
          expect(await stateOfPage()).to.eql(NOT_SAVED)
          const sent = await press('#save')
          expect([sent.map(({ value }) => value), await stateOfPage()]).to.eql([[widget.values.edited], SAVED])
        })

        it('a retry after a handler has cleared it sends the first values', async () => {
          const first = await fail(widget, widget.clear)
          expect([await press(RETRY), await stateOfPage()]).to.eql([[first], SAVED])
        })

        it('after that handler, half of a next entry is never sent', async () => {
          const first = await fail(widget, widget.clear)
          await (widget.beginNext ?? widget.edit)(page)
          await settle()
          expect([await stateOfPage(), server.received().map(valuesOf)]).to.eql([NOT_SAVED, [first]])
        })
      })
    }

    describe('with plain fields', () => {
      const openPlain = (attributes, html) => open(pageFor(version, { attributes, html }, ''))

      it('a success resets a textarea, though the Enter key that sent it has added a line since', async () => {
        await openPlain(`hx-trigger="keydown[key=='Enter']" hx-reset-2xx="this"`, '<textarea name="value"></textarea>')
        server.willReply('/r', { status: 200 })
        await typeIn('textarea', 'Hello\n')(page)
        await page.waitForFunction("document.querySelector('textarea').value === ''", { timeout: 5000 })
      })

      it('the click that sent a checkbox is not an action since, so its drawn key is sent again', async () => {
        const box =
          '<input type="checkbox" name="value" hx-post="/r" hx-trigger="click" hx-vals="js:{key: Math.random()}">'
        await openPlain('', `</form>${box}<form>`)
        server.willReply('/r', { status: 503 })
        await page.click('[type=checkbox]')
        await page.waitForSelector(RETRY, { visible: true })
        expect(await press(RETRY)).to.eql([valuesOf(server.received()[0])])
      })

      it('a form in a dialog is not sent once Escape has closed it', async () => {
        await openPlain(
          '',
          '</form><dialog><form hx-post="/r"><input name="value"><button></button></form></dialog><form>',
        )
        await page.$eval('dialog', (dialog) => dialog.showModal())
        server.willReply('/r', { status: 503 })
        await page.keyboard.type('Hello\n')
        await page.waitForSelector(RETRY, { visible: true })
        await page.keyboard.press('Escape')
        await page.waitForSelector(`body > :popover-open ${RETRY}[hidden]`, { timeout: 5000 })
      })
    })
  })
}
