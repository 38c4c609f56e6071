import { expect } from 'chai'
import { describeOnBuilds, MARKUP, plain } from '../support/page.js'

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

  for (const [typed, body] of [
    [MARKUP, `strconv.Atoi: parsing "${MARKUP}": invalid syntax\n`],
    ['Ada <ada@example.com>', 'Ada <ada@example.com> is taken &amp; gone'],
    [MARKUP, `${MARKUP} is no number`],
    [` ${MARKUP}\nand more`, `${MARKUP}\r\nand more`],
  ]) {
    // The parser that happy-dom gives htmx 1.9 leaves some numeric entities as they are.
    if (core.major === 1 && !core.inBrowser && /[&\r]/.test(body)) continue
    for (const verb of ['post', 'get']) {
      it(`shows ${JSON.stringify(body)} as it is, after a ${verb} that held the markup`, async () => {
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
