import { expect } from 'chai'
import { describeOnCores, DROP, go, TEMPLATE, until } from '../support/page.js'

describeOnCores('failed connections and timeouts', (core) => {
  const RULES = 'hx-target-error="#a" hx-template-error="#t"'
  const HANG = { fault: 'hang' }
  const impatient = { config: { timeout: 40, defaultTimeout: 40 } }

  it('shows the template when the connection drops, and the core still fires its event', async () => {
    const page = await core.open(go(RULES) + TEMPLATE)
    await page.request(DROP)
    expect(page.changed).to.eql({ a: 'T' })
    expect([...page.seen.events]).to.include(core.major === 4 ? 'htmx:error' : 'htmx:sendError')
  })

  it('takes a body that is cut short for a failed connection', async () => {
    const html = go('hx-target-network="#a" hx-template-network="#t" hx-target-500="#b"') + TEMPLATE
    expect(await core.changesAfter({ status: 500, fault: 'cut', headers: { 'HX-Retarget': '#b' } }, html)).to.eql({
      a: 'T',
    })
  })

  it('swaps only with both a target and a template', async () => {
    expect(await core.changesAfter(DROP, go('hx-target-error="#a"'))).to.eql({})
    expect(await core.changesAfter(DROP, go('hx-template-error="#t"') + TEMPLATE)).to.eql({})
  })

  it('takes network before error, and neither timeout nor a catch-all', async () => {
    const html = (rules) => go(`hx-template-error="#t" hx-target-timeout="#b" hx-target-*="#b" ${rules}`) + TEMPLATE
    expect(await core.changesAfter(DROP, html('hx-target-network="#a" hx-target-error="#b"'))).to.eql({ a: 'T' })
    expect(await core.changesAfter(DROP, html(''))).to.eql({})
  })

  it('takes timeout, then network, then error for a timeout', async () => {
    for (const rules of ['timeout="#a" hx-target-network="#b"', 'network="#a" hx-target-error="#b"', 'error="#a"']) {
      const html = go(`hx-template-error="#t" hx-target-${rules}`) + TEMPLATE
      expect(await core.changesAfter(HANG, html, impatient)).to.eql({ a: 'T' })
    }
  })

  it('shows nothing for an abort', async () => {
    const page = await core.open(go(`${RULES} hx-clear-error="#b"`) + TEMPLATE)
    await page.start()
    page.htmx.trigger('#go', 'htmx:abort')
    await page.idle()
    expect(page.changed).to.eql({})
  })

  it('is left to the rules by responseTargetPrefersExisting', async () => {
    const config = { responseTargetPrefersExisting: true }
    expect(await core.changesAfter(DROP, go(RULES) + TEMPLATE, { config })).to.eql({ a: 'T' })
  })

  it('follows hx-swap, but no hx-select', async () => {
    expect(await core.changesAfter(DROP, go(`${RULES} hx-swap="beforeend" hx-select="p"`) + TEMPLATE)).to.eql({
      a: '-T',
    })
  })

  it('never changes history', async () => {
    for (const navigation of ['hx-push-url="true"', 'hx-replace-url="true"', 'hx-push-url-error="/failed"']) {
      const page = await core.open(go(`${RULES} ${navigation}`) + TEMPLATE)
      await page.request(DROP)
      expect([page.changed, page.path]).to.eql([{ a: 'T' }, '/page'])
    }
  })

  it('swaps in live htmx, and says so with the usual event', async () => {
    const retry = '<template id="t"><button id="retry" hx-get="/r" hx-target="#ok">again</button></template>'
    const page = await core.open(`${go()}${retry}`, { body: `hx-ext="response-targets" ${RULES} hx-clear-2xx="#a"` })
    let swaps = 0
    page.on(core.major === 4 ? 'htmx:after:swap' : 'htmx:afterSwap', () => swaps++)
    await page.request(DROP)
    await page.request(DROP, '#retry')
    await until(() => !page.find('.htmx-added'))
    expect(swaps).to.equal(2)
    await page.request(200, '#retry')
    expect(page.changed).to.eql({ a: '', ok: 'R' })
  })

  // For fetch, which htmx 4 uses, browsers report this exactly as they do a dropped connection.
  if (core.major < 4) {
    core.itInBrowser('shows nothing after window.stop()', async () => {
      const page = await core.open(go(RULES) + TEMPLATE)
      await page.start()
      page.window.stop()
      await page.idle()
      expect(page.changed).to.eql({})
    })
  }

  if (core.major === 4) {
    it('shows the template for htmx.ajax with its own request option, and enables the source again', async () => {
      const page = await core.open(go(`${RULES} hx-disable="this"`) + TEMPLATE)
      await page.willReply(DROP)
      await page.htmx.ajax('GET', '/r', { source: '#go', request: { headers: {} } })
      expect([page.changed, page.find('#go').disabled]).to.eql([{ a: 'T' }, false])
    })

    it('names a swap style that htmx does not know', async () => {
      const page = await core.open(go(`${RULES} hx-swap-error="nonsense"`) + TEMPLATE)
      await page.request(DROP)
      expect(page.complaints).to.eql(['response-targets: Error: Unknown swap style: nonsense'])
    })

    it('does not take a failed swap for a failed connection', async () => {
      const page = await core.open(go(`${RULES} hx-swap="nonsense"`) + TEMPLATE)
      await page.request(200)
      expect([[...page.seen.events], page.changed]).to.eql([['htmx:error'], {}])
    })

    it('does not take an error before the request for one', async () => {
      const page = await core.open(go(`${RULES} hx-confirm="js:missing()"`) + TEMPLATE)
      await page.request(200)
      expect([[...page.seen.events], page.changed]).to.eql([['htmx:error'], {}])
    })

    it('shows nothing for an abort that has a reason', async () => {
      const page = await core.open(go(RULES) + TEMPLATE)
      await page.start()
      for (const ctx of page.seen.inFlight) ctx.request.abort('changed my mind')
      await page.idle()
      expect(page.changed).to.eql({})
    })

    it('shows nothing for a history restore', async () => {
      const page = await core.open(TEMPLATE, { body: RULES })
      await page.willReply(DROP)
      await page.htmx.ajax('GET', '/r', { headers: { 'HX-History-Restore-Request': 'true' } })
      expect(page.changed).to.eql({})
    })
  }
})
