import { expect } from 'chai'
import { describeOnBuilds, DROP, go, json, MARKUP, plain } from '../support/page.js'

describeOnBuilds('text stays text', (core) => {
  const RULE = 'hx-target-error="#a"'
  const AS_TEXT = `${RULE} hx-swap-error="textContent"`

  /** What #a holds after a reply that must make no element anywhere. */
  async function textAfter(reply, html, options) {
    const page = await core.open(html, options)
    await page.request(reply)
    expect([page.find('img'), page.find('#a *'), page.window.ran]).to.eql([null, null, undefined])
    return page.find('#a').textContent
  }

  describe('JSON that echoes markup', () => {
    const ECHO = { input: MARKUP }
    const MISLABELS = ['text/json', 'text/html', 'text/plain', 'application/json, application/json', 'image/png']

    for (const label of [
      'application/json',
      'application/problem+json; charset=utf-8',
      'Application/JSON',
      ...MISLABELS,
    ]) {
      it(`keeps its values and makes no element when labelled ${label}`, async () => {
        expect(JSON.parse(await textAfter(json(422, ECHO, label), go(RULE)))).to.eql(ECHO)
      })
    }

    it('makes no element as an array, after a byte order mark, cut short under its label, or with no label', async () => {
      const text = JSON.stringify(ECHO)
      for (const [body, label] of [
        [`\n[${text}]`, 'text/html'],
        [`\ufeff${text}`, 'text/html'],
        [text.slice(0, -2), 'text/html, application/json'],
        [text, []],
      ]) {
        const shown = await textAfter({ status: 422, headers: { 'content-type': label }, body }, go(RULE))
        expect(shown).to.include('img src')
      }
    })

    it('makes no element however it is routed', async () => {
      const retargeted = json(422, ECHO)
      retargeted.headers['HX-Retarget'] = '#a'
      const existing = [
        '<a id="go" hx-get="/r" hx-target="#a"></a>',
        { config: { responseTargetPrefersExisting: true } },
      ]
      expect(JSON.parse(await textAfter(retargeted, go()))).to.eql(ECHO)
      expect(JSON.parse(await textAfter(json(422, ECHO), ...existing))).to.eql(ECHO)
      expect(JSON.parse(await textAfter(json(200, ECHO), go('hx-target-200="#a"')))).to.eql(ECHO)
    })

    it('makes no element when only the ordinary target is inside hx-ext', async () => {
      const html = `<p id="in" hx-ext="response-targets"></p><a id="go" hx-get="/r" hx-target="#in" ${AS_TEXT}></a>`
      expect(JSON.parse(await textAfter(json(422, ECHO), html, { body: '' }))).to.eql(ECHO)
    })

    core.itInFull('shows as it came under textContent', async () => {
      expect(await textAfter(json(422, ECHO), go(AS_TEXT))).to.equal(JSON.stringify(ECHO))
    })

    if (core.major < 4) {
      it('is HTML once a listener has rewritten it', async () => {
        const page = await core.open(go(RULE))
        page.on('htmx:beforeSwap', ({ detail }) => (detail.serverResponse = 'Wrong: <b>name</b>'))
        await page.request(json(422, ECHO))
        expect(page.text('#a b')).to.equal('name')
      })
    }
  })

  it('swaps HTML that has a JSON or plain-text type as HTML, with responseTargetEscapesPlainText off', async () => {
    for (const label of ['application/json', 'text/plain', 'text/html, text/html']) {
      const page = await core.open(go(RULE), { config: { responseTargetEscapesPlainText: false } })
      await page.request({ status: 422, headers: { 'content-type': label }, body: '\n<b>R</b>' })
      expect(page.text('#a b')).to.equal('R')
    }
  })

  it('keeps the values of a JSON string', async () => {
    expect(JSON.parse(await textAfter(json(400, MARKUP), go(RULE)))).to.equal(MARKUP)
  })

  it('swaps HTML that only starts as JSON does as HTML', async () => {
    const page = await core.open(go(RULE))
    await page.request({ status: 422, body: '[1] <b>R</b>' })
    expect(page.text('#a b')).to.equal('R')
  })

  core.itInFull('under a fallback, textContent shows an out-of-band part as text and no message', async () => {
    const body = '<p id="b" hx-swap-oob="true">O</p>'
    const page = await core.openWithFallback(go(AS_TEXT))
    await page.request({ status: 400, body })
    expect([page.changed, page.shows()]).to.eql([{ a: body }, false])
  })

  describe('a swap rule of textContent', () => {
    const BODY = ` <body>${MARKUP} &amp; <title>T</title>\n<p id="b" hx-swap-oob="true">O</p>`

    for (const more of ['', 'hx-select="p"', 'hx-select-error="p"', 'hx-select-oob="#b"']) {
      core.itInFull(`shows the literal characters, with ${more || 'no selection'}`, async () => {
        expect(await textAfter(plain(400, BODY), go(`${AS_TEXT} ${more}`))).to.equal(BODY)
      })
    }

    core.itInFull('does not depend on the default style', async () => {
      const config = { defaultSwapStyle: 'outerHTML', defaultSwap: 'outerHTML' }
      expect(await textAfter(plain(400, MARKUP), go(AS_TEXT), { config })).to.equal(MARKUP)
    })

    core.itInFull('works for a success, and from HX-Reswap for a routed error', async () => {
      const success = '<a id="go" hx-get="/r" hx-target="#a" hx-swap-2xx="textContent settle:0ms"></a>'
      expect(await textAfter(plain(200, MARKUP), success)).to.equal(MARKUP)
      const reswapped = { status: 400, headers: { 'HX-Reswap': 'textContent' }, body: MARKUP }
      expect(await textAfter(reswapped, go(RULE))).to.equal(MARKUP)
    })

    core.itInFull("shows a template's text", async () => {
      const html = `${go(`${AS_TEXT} hx-template-error="#t"`)}<template id="t"><b>a &lt; b</b></template>`
      for (const reply of [500, DROP]) expect(await textAfter(reply, html)).to.equal('a < b')
    })
  })
})
