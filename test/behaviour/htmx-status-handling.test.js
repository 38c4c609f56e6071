import { expect } from 'chai'
import { describeOnCores, go, TEMPLATE } from '../support/page.js'

describeOnCores("the core's own ways to handle a status", (core) => {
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
    it('outranks responseHandling', async () => {
      const responseHandling = [{ code: '404', swap: false, target: '#b', swapOverride: 'afterbegin', select: 'p' }]
      const html = go(`${RULE} hx-swap-404="beforeend" hx-select-404="h1"`)
      expect(await core.changesAfter(TWO_PARTS, html, { config: { responseHandling } })).to.eql({ a: '-H' })
    })

    it('shows a whole template although responseHandling selects', async () => {
      const config = { responseHandling: [{ code: '404', swap: true, select: 'p' }] }
      expect(await core.changesAfter(404, go('hx-template-404="#t"') + TEMPLATE, { config })).to.eql({ ok: 'T' })
    })
  }

  if (core.major < 4) {
    it('shapes a swap that a listener has asked for', async () => {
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
      expect(await core.changesAfter(404, go(`${RULE} hx-swap-404="beforeend"`), options)).to.eql({ a: '-R' })
    })

    it('yields to no other rule', async () => {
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
    const RULES = `${RULE} hx-swap-404="beforeend" hx-select-404="h1"`
    const CASES = { 'target:#b': { b: '-H' }, 'swap:afterbegin': { a: 'H-' }, 'select:p': { a: '-P' }, 'swap:none': {} }
    for (const [setting, changed] of Object.entries(CASES)) {
      it(`outranks the one rule for ${setting}`, async () => {
        expect(await core.changesAfter(TWO_PARTS, go(`${RULES} hx-status:4xx="${setting}"`))).to.eql(changed)
      })
    }

    it('outranks a push-url rule', async () => {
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
})
