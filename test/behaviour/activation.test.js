import { expect } from 'chai'
import { describeOnBuilds, go } from '../support/page.js'

describeOnBuilds('where the extension is on', (core) => {
  const RULE = 'hx-target-404="#a"'
  const ON = 'hx-ext="response-targets"'
  const outside = { body: '' }

  if (core.major === 4) {
    it('is on for the whole page', async () => {
      expect(await core.changesAfter(404, go(RULE), outside)).to.eql({ a: 'R' })
    })

    it('says once that the list of extensions refuses it', async () => {
      const page = await core.open(go(RULE), { config: { extensions: 'sse' } })
      await page.load(core.extension)
      await page.request(404)
      expect(page.complaints).to.eql(['response-targets: not in htmx.config.extensions'])
      expect(page.changed).to.eql(core.unrouted)
    })

    it('is on when that list names it', async () => {
      const config = { extensions: 'sse, response-targets' }
      expect(await core.changesAfter(404, go(RULE), { config })).to.eql({ a: 'R' })
    })

    it('applies no rule to a history restore', async () => {
      const page = await core.open('', { body: 'hx-target-200="#a" hx-clear-200="#b"' })
      await page.willReply(200)
      await page.htmx.ajax('GET', '/r', { target: '#ok', headers: { 'HX-History-Restore-Request': 'true' } })
      expect(page.changed).to.eql({ ok: 'R' })
    })
    return
  }

  const intoInside = (attributes) =>
    `<p id="inside" ${ON}></p><button id="go" hx-get="/r" hx-target="#inside" ${RULE} ${attributes}>go</button>`

  it('is off outside hx-ext', async () => {
    expect(await core.changesAfter(404, go(RULE), outside)).to.eql({})
  })

  core.itInFull('is on when only the source is inside, for every aspect', async () => {
    const html = go(`${ON} ${RULE} hx-swap-404="beforeend" hx-clear-404="#b"`)
    expect(await core.changesAfter(404, html, outside)).to.eql({ a: '-R', b: '' })
  })

  it('is on when only the ordinary target is inside', async () => {
    expect(await core.changesAfter(404, intoInside(''), outside)).to.eql({ a: 'R' })
  })

  for (const ignore of ['hx-ext="ignore:response-targets"', 'data-hx-ext="other, ignore: response-targets"']) {
    it(`is off under ${ignore}, though the ordinary target is inside`, async () => {
      expect(await core.changesAfter(404, intoInside(ignore), outside)).to.eql({})
      expect(await core.changesAfter(404, `<div ${ignore}>${go(RULE)}</div>`)).to.eql({})
    })
  }

  it('is on again below an ignore', async () => {
    const html = `<div hx-ext="ignore:response-targets">${go(`${ON} ${RULE}`)}</div>`
    expect(await core.changesAfter(404, html)).to.eql({ a: 'R' })
  })

  for (const name of ['htmx:beforeSwap', 'htmx:before-swap']) {
    it(`lets a ${name} listener see the response unrouted, and then routes it`, async () => {
      const page = await core.open(go(RULE))
      let saw
      page.on(name, ({ detail }) => (saw = [detail.target.id, detail.shouldSwap, detail.isError]))
      await page.request(404)
      expect([saw, page.changed]).to.eql([['ok', false, true], { a: 'R' }])
    })
  }

  it('routes although a listener stops propagation', async () => {
    for (const options of [{}, outside]) {
      const page = await core.open(go(`${ON} ${RULE}`), options)
      page.find('#ok').addEventListener('htmx:beforeSwap', (event) => event.stopImmediatePropagation())
      await page.request(404)
      expect(page.changed).to.eql({ a: 'R' })
    }
  })

  it('lets a swap event without a request pass', async () => {
    const page = await core.open('')
    page.htmx.trigger('#ok', 'htmx:beforeSwap', {})
    expect([...page.seen.errors]).to.eql([])
  })
})
