import { expect } from 'chai'
import { describeOnBuilds, MARKUP, plain, UNLABELLED } from '../support/page.js'

describeOnBuilds('an error that is labelled plain text', (core) => {
  const form = (more = 'hx-post="/r"') =>
    `<form ${more} hx-target="#ok" hx-target-*="#a"><textarea name="q"></textarea><button id="go"></button></form>`
  const ESCAPES = { config: { responseTargetEscapesPlainText: true } }

  /** The elements in #a, and its text. */
  async function shown(typed, reply, html = form(), options = {}) {
    const page = await core.open(html, options)
    page.find('textarea').value = typed
    await page.request(reply)
    expect([page.window.ran, page.document.title]).to.eql([undefined, 'Page'])
    return [Array.from(page.find('#a').children, ({ localName }) => localName).join(), page.find('#a').textContent]
  }

  describe('with no Content-Type', () => {
    const untyped = (body) => ({ status: 400, headers: UNLABELLED, body })

    for (const [typed, body, options] of [
      [MARKUP, `Not a number: ${MARKUP}`],
      [MARKUP, `${MARKUP} is not a number`],
      ['x', `Stored: ${MARKUP}`, ESCAPES],
    ]) {
      it(`shows "${body}" as it is`, async () => {
        expect(await shown(typed, untyped(body), form(), options)).to.eql(['', body])
      })
    }

    it("swaps the server's own fragment as HTML, even with the option", async () => {
      expect(await shown(MARKUP, untyped('<b>No</b>'), form(), ESCAPES)).to.eql(['b', 'No'])
    })
  })

  for (const [typed, body] of [
    [MARKUP, `strconv.Atoi: parsing "${MARKUP}": invalid syntax\n`],
    ['Ada <ada@example.com>', 'Ada <ada@example.com> is taken &amp; gone'],
    [MARKUP, `${MARKUP} is no number`],
    [` ${MARKUP}\nand more`, `${MARKUP}\r\nand more`],
  ]) {
    // The parser that happy-dom gives htmx 1.9 leaves some numeric entities as they are.
    const test = core.major === 1 && /[&\r]/.test(body) ? core.itInBrowser : it
    for (const verb of ['post', 'get']) {
      test(`shows ${JSON.stringify(body)} as it is, after a ${verb} that held the markup`, async () => {
        expect(await shown(typed, plain(400, body), form(`hx-${verb}="/r"`))).to.eql(['', body])
      })
    }
  }

  it('does so for markup in the path, and in a header', async () => {
    const body = 'Cannot parse `<b>x` to a `u32`'
    for (const source of ['hx-get="/r/%3Cb%3Ex"', 'hx-get="/r" hx-headers=\'{"x-name": "<b>x"}\'']) {
      expect(await shown('', plain(400, body), form(source))).to.eql(['', body])
    }
  })

  describe('however the markup has travelled', () => {
    const TYPED = '<b title="a+b/c">x'
    const asJson = (value) => `'${JSON.stringify(value).replaceAll('<', '&lt;')}'`

    async function expectText(html, options, prepare) {
      for (const body of [`No: ${TYPED}`, `${TYPED} is taken`]) {
        const page = await core.open(html, options)
        page.window.prompt = () => TYPED
        prepare?.(page)
        await page.request(plain(400, body))
        expect([page.find('#a b'), page.text('#a')]).to.eql([null, body])
      }
    }

    for (const name of ['values', 'keys', 'entries', 'toJSON']) {
      it(`in a field named ${name}`, () =>
        expectText(form().replace('"q"', `"${name}"`), {}, (page) => (page.find('textarea').value = TYPED)))
    }

    it('in the answer to a prompt', () => {
      const scripts = [core.script, ...(core.major === 4 ? [core.scriptOf('prompt')] : []), core.extension]
      return expectText(form('hx-post="/r" hx-prompt="Name?"'), { scripts })
    })

    it('beside a header that is no valid percent-encoding', () =>
      expectText(form(`hx-post="/r" hx-headers=${asJson({ share: '100%', name: TYPED })}`)))

    it('in a field that holds JSON', () =>
      expectText(form(), {}, (page) => (page.find('textarea').value = JSON.stringify([{ name: TYPED }]))))

    it("in a file's name", () =>
      expectText(
        form('hx-post="/r" hx-encoding="multipart/form-data"').replace(
          '<textarea',
          '<input type="file" name="f"><textarea',
        ),
        {},
        (page) => {
          const transfer = new page.window.DataTransfer()
          transfer.items.add(new page.window.File(['x'], '<b title'))
          page.find('input').files = transfer.files
        },
      ))

    if (core.major === 4) return

    for (const vals of [{ filter: { name: TYPED } }, { rows: [{ name: TYPED }] }]) {
      it(`in hx-vals of ${JSON.stringify(vals)}, sent as JSON`, () =>
        expectText(form(`hx-post="/r" hx-ext="json-enc" hx-vals=${asJson(vals)}`), {
          scripts: [core.script, core.scriptOf('json-enc'), core.extension],
        }))
    }
  })

  describe('after a listener has rewritten it', () => {
    if (core.major === 4) return

    async function shownAfter(rewrite, typed, body, options) {
      const page = await core.open(form(), options)
      page.on('htmx:beforeSwap', ({ detail }) => (detail.serverResponse = rewrite(detail.serverResponse)))
      page.find('textarea').value = typed
      await page.request(plain(400, body))
      return [Array.from(page.find('#a').querySelectorAll('*'), ({ localName }) => localName).join(), page.text('#a')]
    }

    it('stays text when it is trimmed', async () => {
      const trim = (text) => text.trim()
      expect(await shownAfter(trim, MARKUP, `No: ${MARKUP}\n`)).to.eql(['', `No: ${MARKUP}`])
      expect(await shownAfter(trim, 'x', `No: ${MARKUP}\n`, ESCAPES)).to.eql(['', `No: ${MARKUP}`])
    })

    // The parser that happy-dom gives htmx 1.9 leaves some numeric entities as they are.
    const itWithEntities = core.major === 1 ? core.itInBrowser : it

    itWithEntities('stays text when it is wrapped as it is', async () => {
      expect(await shownAfter((text) => `<p>${text}</p>`, MARKUP, `No: ${MARKUP}`)).to.eql(['', `<p>No: ${MARKUP}</p>`])
    })

    it("is the listener's HTML once that has escaped it", async () => {
      const escape = (text) => text.replaceAll('<', '&lt;')
      const wrap = (text) => `<p>${escape(text)}</p>`
      expect(await shownAfter(wrap, MARKUP, `No: ${MARKUP}`, ESCAPES)).to.eql(['p', `No: ${MARKUP}`])
      expect(await shownAfter(escape, MARKUP, `No: ${MARKUP}`, ESCAPES)).to.eql(['', `No: ${MARKUP}`])
    })
  })

  it("is HTML if it is the server's own fragment, or if nothing typed held a <", async () => {
    for (const typed of ['a < b', '<']) expect(await shown(typed, plain(422, '<span>No</span>'))).to.eql(['span', 'No'])
    expect(await shown('x', plain(422, 'Not <b>so</b>'))).to.eql(['b', 'Not so'])
  })

  it('is text whatever was typed, under responseTargetEscapesPlainText', async () => {
    expect(await shown('x', plain(422, MARKUP), form(), ESCAPES)).to.eql(['', MARKUP])
    const off = { config: { responseTargetEscapesPlainText: 'false' } }
    expect(await shown('x', plain(422, '<b>R</b>'), form(), off)).to.eql(['b', 'R'])
  })

  it('leaves a body that is labelled HTML, or is no error, to htmx', async () => {
    for (const reply of [{ status: 422, body: 'a <b>R</b>' }, plain(201, 'a <b>R</b>')]) {
      expect(await shown('<b>', reply, form(), ESCAPES)).to.eql(['b', 'a R'])
    }
  })

  if (core.major === 1) return

  it('gives the extension for the <head> nothing to merge', async () => {
    const head = core.scriptOf(core.major === 4 ? 'head' : 'head-support')
    const options = { scripts: [core.script, head, core.extension], body: 'hx-ext="response-targets, head-support"' }
    const typed = '<head><title>Typed</title></head>'
    expect(await shown(typed, plain(400, `No: ${typed}`), form(), options)).to.eql(['', `No: ${typed}`])
  })
})
