import { expect } from 'chai'
import { describeOnBuilds, go, TEMPLATE, until } from '../support/page.js'

describeOnBuilds("the core's own ways to handle a status", (core) => {
  const RULE = 'hx-target-404="#a"'
  const TWO_PARTS = { status: 404, body: '<h1>H</h1><p>P</p>' }

  it('swaps nothing and clears nothing when a listener cancels the swap', async () => {
    for (const body of ['hx-ext="response-targets"', '']) {
      const page = await core.open(go(`hx-ext="response-targets" ${RULE} hx-clear-404="#b"`), { body })
      page.on(core.swapEvent, (event) => event.preventDefault())
      await page.request(404)
      expect(page.changed).to.eql({})
    }
  })

  if (core.major === 2) {
    it('outranks the target that responseHandling names', async () => {
      const config = { responseHandling: [{ code: '404', swap: false, target: '#b' }] }
      expect(await core.changesAfter(404, go(RULE), { config })).to.eql({ a: 'R' })
    })

    core.itInFull('outranks responseHandling', async () => {
      const responseHandling = [{ code: '404', swap: false, target: '#b', swapOverride: 'afterbegin', select: 'p' }]
      const html = go(`${RULE} hx-swap-404="beforeend" hx-select-404="h1"`)
      expect(await core.changesAfter(TWO_PARTS, html, { config: { responseHandling } })).to.eql({ a: '-H' })
    })

    core.itInFull('shows a whole template although responseHandling selects', async () => {
      const config = { responseHandling: [{ code: '404', swap: true, select: 'p' }] }
      expect(await core.changesAfter(404, go('hx-template-404="#t"') + TEMPLATE, { config })).to.eql({ ok: 'T' })
    })
  }

  if (core.major < 4) {
    core.itInFull('shapes a swap that a listener has asked for', async () => {
      const page = await core.open(go('hx-swap-422="beforeend"'))
      page.on('htmx:beforeSwap', ({ detail }) => (detail.shouldSwap = true))
      await page.request(422)
      expect(page.changed).to.eql({ ok: '-R' })
    })
    return
  }

  describe('noSwap', () => {
    const options = { config: { noSwap: [204, '4xx'] } }

    it('yields to a target rule, which keeps hx-swap or its own swap rule', async () => {
      expect(await core.changesAfter(404, go(`${RULE} hx-swap="afterbegin"`), options)).to.eql({ a: 'R-' })
      if (!core.isFull) return
      expect(await core.changesAfter(404, go(`${RULE} hx-swap-404="beforeend"`), options)).to.eql({ a: '-R' })
    })

    core.itInFull('yields to no other rule', async () => {
      const page = await core.open(
        go('hx-swap-404="beforeend" hx-template-404="#t" hx-push-url-404="/x"') + TEMPLATE,
        options,
      )
      await page.request(404)
      expect([page.changed, page.path]).to.eql([{}, '/page'])
    })

    it('hides an hx-status: of a weaker pattern, as it does in the core', async () => {
      const config = { noSwap: [404] }
      expect(await core.changesAfter(404, go(`${RULE} hx-status:4xx="target:#b"`), { config })).to.eql({ a: 'R' })
    })

    it('is hidden by an hx-status: of a stronger pattern', async () => {
      expect(await core.changesAfter(404, go(`${RULE} hx-status:404="swap:beforeend"`), options)).to.eql({ a: '-R' })
    })
  })

  describe('hx-status:', () => {
    it('outranks a target rule only if it names a target', async () => {
      expect(await core.changesAfter(404, go(`${RULE} hx-status:4xx="target:#b"`))).to.eql({ b: 'R' })
      expect(await core.changesAfter(404, go(`${RULE} hx-status:4xx="swap:beforeend"`))).to.eql({ a: '-R' })
    })

    const RULES = `${RULE} hx-swap-404="beforeend" hx-select-404="h1"`
    const CASES = { 'target:#b': { b: '-H' }, 'swap:afterbegin': { a: 'H-' }, 'select:p': { a: '-P' }, 'swap:none': {} }
    for (const [setting, changed] of Object.entries(CASES)) {
      core.itInFull(`outranks the one rule for ${setting}`, async () => {
        expect(await core.changesAfter(TWO_PARTS, go(`${RULES} hx-status:4xx="${setting}"`))).to.eql(changed)
      })
    }

    core.itInFull('outranks a push-url rule', async () => {
      const page = await core.open(go(`${RULE} hx-push-url-404="/rule" hx-status:404="push:/status"`))
      await page.request(404)
      expect(page.path).to.equal('/status')
    })
  })

  it('outranks the target: modifier with a target rule, and only then', async () => {
    const html = go(`${RULE} hx-swap="beforeend target:#b"`)
    expect(await core.changesAfter(404, html)).to.eql({ a: '-R' })
    expect(await core.changesAfter(200, html)).to.eql({ b: '-R' })
  })

  it('leaves an out-of-band swap its own target when it is all that a routed response has', async () => {
    const reply = { status: 404, body: '<div id="b" hx-swap-oob="true">O</div>' }
    expect(await core.changesAfter(reply, go(RULE))).to.eql({ b: 'O' })
  })

  it('lets a listener change the style of a routed swap under noSwap', async () => {
    const page = await core.open(go(RULE), { config: { noSwap: ['4xx'] } })
    page.on('htmx:response:error', ({ detail }) => (detail.ctx.swap = 'beforeend'))
    await page.request(404)
    expect(page.changed).to.eql({ a: '-R' })
  })

  it('leaves the swap to hx-status: after a broken rule', async () => {
    const page = await core.open(go('hx-target-error="#gone" hx-status:404="target:#b"'))
    await page.request(404)
    expect([page.takeReports(), page.changed]).to.eql([['hx-target-error'], { b: 'R' }])
  })

  core.itInFull('shows a whole template although hx-status: selects', async () => {
    const html = go(`${RULE} hx-template-404="#t" hx-status:404="select:p"`) + TEMPLATE
    expect(await core.changesAfter(404, html)).to.eql({ a: 'T' })
  })

  for (const selector of ['this', 'p[']) {
    it(`gives the response to the rules when HX-Retarget: ${selector} finds nothing`, async () => {
      expect(await core.changesAfter({ status: 404, headers: { 'HX-Retarget': selector } }, go(RULE))).to.eql({
        a: 'R',
      })
    })
  }

  it('follows HX-Retarget: this where hx-target says so too', async () => {
    const page = await core.open(`<p id="go" hx-get="/r" hx-target="this" ${RULE}></p>`)
    await page.request({ status: 404, headers: { 'HX-Retarget': 'this' } })
    expect([page.text('#go'), page.changed]).to.eql(['R', {}])
  })

  it('leaves alone a swap that has no request, and one that only the target: modifier aims', async () => {
    const page = await core.open('<p id="go" hx-get="/r" hx-target="#gone" hx-swap="beforeend target:#b"></p>')
    await page.htmx.swap({ text: 'S', swap: 'innerHTML target:#a' })
    await page.request(200)
    expect(page.changed).to.eql({ a: 'S', b: '-R' })
  })

  it('reads the configured prefix and meta character', async () => {
    const config = { prefix: 'x-', metaCharacter: '-' }
    const html = `<div x-target-404-inherited="#a" x-swap-404="beforeend" x-target-500="#a">
      <p x-disinherit="hx-target-500" data-hx-target-5xx="#b"><i id="go" x-get="/r" x-target="#ok"></i></p></div>`
    for (const [status, markup, changed] of [
      [404, html, { a: core.isFull ? '-R' : 'R' }],
      [500, html, { b: 'R' }],
      [404, go('x-target-404="#b" hx-target-404="#a"'), { a: 'R' }],
    ]) {
      const page = await core.open(markup, { config })
      // The meta character renames the events by which `request` knows that htmx has finished.
      await page.request(status)
      await until(() => Object.keys(page.changed).length)
      expect(page.changed).to.eql(changed)
    }
  })
})
