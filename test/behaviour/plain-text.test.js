import { expect } from 'chai'
import { describeOnBuilds, MARKUP, plain } from '../support/page.js'

describeOnBuilds('an error whose Content-Type is not HTML', (core) => {
  const form = (more = 'hx-post="/r"') =>
    `<form ${more} hx-target="#ok" hx-target-*="#a"><textarea name="q"></textarea><button id="go"></button></form>`

  /** The elements in #a, and its text. */
  async function shown(typed, reply, html = form(), options = {}) {
    const page = await core.open(html, options)
    page.find('textarea').value = typed
    await page.request(reply)
    expect([page.window.ran, page.document.title]).to.eql([undefined, 'Page'])
    return [Array.from(page.find('#a').children, ({ localName }) => localName).join(), page.find('#a').textContent]
  }

  const typed = (type, body) => ({ status: 400, headers: { 'content-type': type }, body })

  for (const type of [
    [],
    'text/plain',
    'application/json',
    'application/xml',
    'image/svg+xml',
    'text/html, text/plain',
    'text/plain; profile="/text/html"',
    'text/plain; a="b, text/html"',
    'text/html garbage',
  ]) {
    for (const body of [`Locked by ${MARKUP}`, `${MARKUP} has it`]) {
      it(`shows "${body}" as it is, under the type ${type}`, async () => {
        expect(await shown('x', typed(type, body))).to.eql(['', body])
      })
    }
  }

  for (const type of [
    'TEXT/HTML ; charset=utf-8',
    'application/xhtml+xml',
    'text/plain; a="b", text/html',
    'text/html, */*',
  ]) {
    it(`is HTML under the type ${type}`, async () => {
      expect(await shown('<b>', typed(type, '<b>R</b>'))).to.eql(['b', 'R'])
    })
  }

  it('stays text when htmx swaps it by itself', async () => {
    const page = await core.open('<p id="go" hx-get="/r" hx-target="#a"></p>')
    page.on('htmx:beforeSwap', ({ detail }) => (detail.shouldSwap = true))
    await page.request(plain(400, MARKUP))
    expect([page.find('img'), page.text('#a')]).to.eql([null, MARKUP])
  })

  it('gets one console error if it starts with a tag, and none otherwise', async () => {
    const page = await core.open(form())
    await page.request(plain(400, 'No <b>'))
    expect(page.complaints).to.eql([])
    for (const body of ['<b>One</b>', '<i>Two</i>']) await page.request(plain(400, body))
    expect(page.complaints.map((complaint) => complaint.includes('text/html'))).to.eql([true])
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
      expect(await shownAfter(trim, 'x', `No: ${MARKUP}\n`)).to.eql(['', `No: ${MARKUP}`])
    })

    // The parser that happy-dom gives htmx 1.9 leaves some numeric entities as they are.
    const itWithEntities = core.major === 1 ? core.itInBrowser : it

    itWithEntities('stays text when it is wrapped as it is', async () => {
      expect(await shownAfter((text) => `<p>${text}</p>`, MARKUP, `No: ${MARKUP}`)).to.eql(['', `<p>No: ${MARKUP}</p>`])
    })

    it('stays text when a listener takes markup out of JSON', async () => {
      const json = JSON.stringify({ detail: MARKUP }).replace('<', '\\u003c')
      expect(await shownAfter((text) => JSON.parse(text).detail, 'x', json)).to.eql(['', MARKUP])
    })

    it("is the listener's HTML once that has escaped it", async () => {
      const escape = (text) => text.replaceAll('<', '&lt;')
      const wrap = (text) => `<p>${escape(text)}</p>`
      expect(await shownAfter(wrap, MARKUP, `No: ${MARKUP}`)).to.eql(['p', `No: ${MARKUP}`])
      expect(await shownAfter(escape, MARKUP, `No: ${MARKUP}`)).to.eql(['', `No: ${MARKUP}`])
    })
  })

  it('is parsed as HTML with responseTargetEscapesPlainText off', async () => {
    expect(await shown('x', plain(422, MARKUP))).to.eql(['', MARKUP])
    const off = { config: { responseTargetEscapesPlainText: 'false' } }
    expect(await shown('x', plain(422, '<b>R</b>'), form(), off)).to.eql(['b', 'R'])
  })

  it('leaves a body that is labelled HTML, or is no error, to htmx', async () => {
    for (const reply of [{ status: 422, body: 'a <b>R</b>' }, plain(201, 'a <b>R</b>')]) {
      expect(await shown('<b>', reply, form())).to.eql(['b', 'a R'])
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
