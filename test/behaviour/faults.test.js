import { expect } from 'chai'
import { describeOnCores, DROP, EXTENSION, go, pause, TEMPLATE, until } from '../support/page.js'

describeOnCores('faults', (core) => {
  const button = (id, attributes) =>
    `<button id="${id}" hx-ext="response-targets" hx-get="/${id}" hx-target="#ok" ${attributes}></button>`

  describe('overlapping requests, answered out of order', () => {
    for (const [where, body] of [
      ['inside', 'hx-ext="response-targets"'],
      ['outside', ''],
    ]) {
      it(`each follow their own rules, with one ordinary target ${where} hx-ext`, async () => {
        const page = await core.open(
          button('one', 'hx-target-404="#a" hx-swap-404="beforeend"') +
            button('two', 'hx-target-500="#b" hx-template-500="#t"') +
            button('three', 'hx-target-404="#gone"') +
            TEMPLATE,
          { body },
        )
        for (const id of ['one', 'two', 'three']) await page.start(`#${id}`, `/${id}`)
        await page.finish(500, '/two')
        await page.finish({ body: '3' }, '/three')
        await page.finish({ status: 404, body: '1' }, '/one')
        expect(page.changed).to.eql({ ok: '3', a: '-1', b: 'T' })
      })
    }

    it('land in one target in the order of their answers', async () => {
      const rules = 'hx-target-error="#a" hx-swap-error="beforeend" hx-template-network="#t"'
      const page = await core.open(['one', 'two', 'three'].map((id) => button(id, rules)).join('') + TEMPLATE)
      for (const id of ['one', 'two', 'three']) await page.start(`#${id}`, `/${id}`)
      await page.finish({ status: 500, body: '3' }, '/three')
      await page.finish(DROP, '/one')
      await page.finish({ status: 404, body: '2' }, '/two')
      expect(page.changed).to.eql({ a: '-3T2' })
    })
  })

  it('leaves nothing of an error to the next request of the same source', async () => {
    const page = await core.open(go('hx-target-500="#a" hx-swap-500="beforeend" hx-template-500="#t"') + TEMPLATE)
    await page.request(500)
    await page.request(200)
    expect(page.changed).to.eql({ a: '-T', ok: 'R' })
  })

  it('shows nothing for a request that hx-sync replaces', async () => {
    const rules = 'hx-sync="#ok:replace" hx-target-error="#a" hx-template-network="#t" hx-swap-error="beforeend"'
    const page = await core.open(button('one', rules) + button('two', rules) + TEMPLATE)
    await page.start('#one', '/one')
    await page.request(404, '#two')
    expect(page.changed).to.eql({ a: '-R' })
  })

  describe('polling', () => {
    const POLL =
      '<p id="poll" hx-get="/r" hx-trigger="every 10ms" hx-target="#ok" hx-target-error="#a" hx-clear-2xx="#a" hx-target-286="#b"></p>'

    it('shows an error, and takes it down when the server recovers', async () => {
      const page = await core.open(POLL)
      await page.answerHeld(503)
      await until(() => page.text('#a') === 'R')
      await page.willReply(200)
      await until(() => page.text('#ok') === 'R')
      expect(page.changed).to.eql({ ok: 'R', a: '' })
    })

    // htmx 4 gives 286 no meaning.
    if (core.major < 4) {
      it('routes a 286, which still ends it', async () => {
        const page = await core.open(POLL)
        await page.answerHeld(286)
        await until(() => page.text('#b') === 'R')
        // The core may have queued one more poll behind the first.
        await page.idle()
        await page.willReply(200)
        await pause(60)
        expect(page.changed).to.eql({ a: '', b: 'R' })
      })
    }
  })

  describe('when the page changes in flight', () => {
    async function removing(selector, html, reply) {
      const page = await core.open(html + TEMPLATE)
      await page.start()
      page.find(selector).remove()
      await page.finish(reply)
      return page
    }

    it('follows the rules that a removed source still reaches', async () => {
      const row = `<div id="row" hx-target-error="#a" hx-swap-error="beforeend" hx-template-network="#t" hx-clear-error="#b">${go()}</div>`
      expect((await removing('#row', row, 404)).changed).to.eql({ a: '-R', b: '' })
      expect((await removing('#row', row, DROP)).changed).to.eql({ a: '-T', b: '' })
      expect((await removing('#go', row, 404)).changed).to.eql(core.unrouted)
    })

    it('routes for a removed source that is its own ordinary target', async () => {
      const page = await removing('#go', '<button id="go" hx-get="/r" hx-target-404="#a"></button>', 404)
      expect(page.changed).to.eql({ a: 'R' })
    })

    it('takes "#next-step" for a plain selector when the source is removed', async () => {
      const page = await removing('#go', `${go('hx-target-404="#next-step"')}<p id="next-step"></p>`, 404)
      expect(page.find('#next-step').textContent).to.equal('R')
    })

    for (const selector of ['#gone', 'this', 'closest div', 'find div', 'previous']) {
      it(`reports on the document that "${selector}" finds nothing in the page for a removed source`, async () => {
        const page = await removing('#row', `<div id="row">${go(`hx-target-404="${selector}"`)}</div>`, 404)
        expect(page.seen.reports[0].on === page.document).to.equal(true)
        expect([page.takeReports(), page.changed]).to.eql([['hx-target-404'], {}])
      })
    }

    it('routes although the ordinary target is gone', async () => {
      expect((await removing('#ok', go('hx-target-404="#a"'), 404)).changed).to.eql({ ok: null, a: 'R' })
    })

    it("reports that the rule's target is gone, and the next request works", async () => {
      const page = await removing('#a', go('hx-target-404="#a"'), 404)
      expect([page.takeReports(), page.find('.htmx-request')]).to.eql([['hx-target-404'], null])
      await page.request(200)
      expect(page.changed).to.eql({ a: null, ok: 'R' })
    })
  })

  it('swaps an empty error body', async () => {
    expect(await core.changesAfter({ status: 500, body: '' }, go('hx-target-500="#a"'))).to.eql({ a: '' })
  })

  it('swaps an error body of 5 MB whole', async () => {
    const page = await core.open(`${go('hx-target-500="#big"')}<div id="big" hidden></div>`)
    await page.request({ status: 500, body: 'word ', repeat: 1e6 })
    expect(page.find('#big').textContent.length).to.equal(5e6)
  })

  if (!core.inBrowser) return

  // htmx 1.9 does not look into shadow roots.
  if (core.major > 1) {
    it('routes, clears and reports for a source in a shadow root', async () => {
      const page = await core.open('<div id="host"></div>')
      const root = page.find('#host').attachShadow({ mode: 'open' })
      root.innerHTML = `<div hx-ext="response-targets" hx-target-404="#a" hx-clear-404="#b" hx-target-500="global #b" hx-target-502="#ok">
        <p id="a">-</p><p id="b">-</p><button hx-get="/r"></button></div>`
      page.htmx.process(root.firstElementChild)
      for (const status of [404, 500, 502]) await page.request(status, root.querySelector('button'))
      expect([...root.querySelectorAll('p')].map((p) => p.textContent)).to.eql(['R', ''])
      expect([page.changed, page.takeReports()]).to.eql([{ b: 'R' }, ['hx-target-502']])
    })
  }

  it('brings the old page back with the Back button after a routed swap', async () => {
    const body = 'hx-ext="response-targets" hx-target-404="#a" hx-target-200="#b"'
    const page = await core.open(go('hx-push-url="true"'), { body, ownHistory: true })
    await page.request(404)
    expect([page.path, page.changed]).to.eql(['/r', { a: 'R' }])
    page.window.history.back()
    await until(() => page.text('#a') === '-')
    await page.idle()
    expect([page.path, page.changed]).to.eql(['/page', {}])
  })

  it('runs under a strict Content-Security-Policy', async () => {
    const page = await core.open(
      go('hx-target-error="#a" hx-swap-error="beforeend" hx-template-network="#t" hx-clear-404="#b"') + TEMPLATE,
      {
        headers: { 'content-security-policy': "default-src 'self'" },
        config: { includeIndicatorStyles: false, includeIndicatorCSS: false },
      },
    )
    await page.request(404)
    await page.request(DROP)
    expect([page.changed, [...page.seen.violations]]).to.eql([{ a: '-RT', b: '' }, []])
    // The policy is really in force.
    page.find('#ok').setAttribute('style', 'color: red')
    await until(() => page.seen.violations.length)
  })

  describe('beside other extensions', () => {
    const scriptOf = (name) =>
      ({
        1: `/node_modules/htmx-1.9.12/dist/ext/${name}.js`,
        2: `/node_modules/htmx-ext-${name}/dist/${name}.js`,
        4: `/node_modules/htmx-4.0.1/dist/ext/hx-${name}.js`,
      })[core.major]
    const openWith = (name, html) =>
      core.open(html, {
        scripts: [core.script, scriptOf(name), EXTENSION],
        body: `hx-ext="${name}, response-targets" hx-target-error="#a" hx-template-network="#t"`,
      })

    it('leaves server-sent events to sse', async () => {
      const listen = core.major === 4 ? 'hx-sse:connect="/events"' : 'sse-connect="/events" sse-swap="message"'
      const page = await openWith('sse', `<p id="feed" ${listen}></p>${go()}${TEMPLATE}`)
      const headers = { 'content-type': 'text/event-stream' }
      await page.answerHeld({ fault: 'stream', headers, body: 'data: E\n\n' }, '/events')
      await until(() => page.text('#feed') === 'E')
      await page.willReply(404)
      page.find('#go').click()
      await until(() => page.text('#a') === 'R')
      expect(page.changed).to.eql({ a: 'R' })
    })

    it('shows nothing for a preload, and routes the click that follows', async () => {
      const page = await openWith('preload', go(core.major === 4 ? 'hx-preload="mousedown"' : 'preload') + TEMPLATE)
      page.find('#go').dispatchEvent(new page.window.MouseEvent('mousedown', { bubbles: true }))
      await page.answerHeld(404)
      await page.idle()
      await pause(30)
      expect(page.changed).to.eql({})
      await page.request(404)
      expect(page.changed).to.eql({ a: 'R' })
    })

    it('shows nothing for a preload that fails', async () => {
      const page = await openWith('preload', go(core.major === 4 ? 'hx-preload="mousedown"' : 'preload') + TEMPLATE)
      page.find('#go').dispatchEvent(new page.window.MouseEvent('mousedown', { bubbles: true }))
      await page.answerHeld(DROP)
      await page.idle()
      await pause(30)
      // The preload extension of htmx 1.9 leaves the promise of its own request unhandled.
      if (core.major === 1) page.seen.thrown.pop()
      expect(page.changed).to.eql({})
    })
  })
})
