import { expect } from 'chai'
import { describeOnBuilds, go, TEMPLATE, until } from '../support/page.js'

describeOnBuilds("the server's headers", (core) => {
  const reply = (status, headers, body) => ({ status, headers, body })
  const RETARGET = { 'hx-RETARGET': '#b' }
  const RULE = 'hx-target-404="#a"'
  const rulesPreferred = { config: { responseTargetPrefersRetargetHeader: false } }

  describe('HX-Retarget', () => {
    it('outranks a target rule, even a broken one', async () => {
      expect(await core.changesAfter(reply(404, RETARGET), go(RULE))).to.eql({ b: 'R' })
      expect(await core.changesAfter(reply(404, RETARGET), go('hx-target-404="#gone"'))).to.eql({ b: 'R' })
      expect(await core.changesAfter(reply(200, RETARGET), go('hx-target-200="#a"'))).to.eql({ b: 'R' })
    })

    it('makes an error swap without a rule', async () => {
      const config = { noSwap: ['5xx'] }
      expect(await core.changesAfter(reply(500, RETARGET), go(), { config })).to.eql({ b: 'R' })
    })

    core.itInFull('outranks a template rule, even a broken one, and leaves the other aspects', async () => {
      const html = (template) =>
        go(`hx-template-404="${template}" hx-swap-404="beforeend" hx-clear-404="#a"`) + TEMPLATE
      expect(await core.changesAfter(reply(404, RETARGET), html('#t'))).to.eql({ a: '', b: '-R' })
      expect(await core.changesAfter(reply(404, RETARGET), html('#gone'))).to.eql({ a: '', b: '-R' })
    })

    core.itInFull('yields to a target rule when it is not preferred', async () => {
      expect(await core.changesAfter(reply(404, RETARGET), go(RULE), rulesPreferred)).to.eql({ a: 'R' })
      const withTemplate = go(`${RULE} hx-template-404="#t"`) + TEMPLATE
      expect(await core.changesAfter(reply(404, RETARGET), withTemplate, rulesPreferred)).to.eql({ a: 'T' })
    })

    it('does not make an error swap when it is not preferred', async () => {
      const config = { ...rulesPreferred.config, noSwap: ['4xx'] }
      expect(await core.changesAfter(reply(404, RETARGET), go(), { config })).to.eql({})
    })

    core.itInFull('still outranks a template when it is not preferred and no target rule matches', async () => {
      const html = go('hx-template-201="#t"') + TEMPLATE
      expect(await core.changesAfter(reply(201, RETARGET), html, rulesPreferred)).to.eql({ b: 'R' })
    })

    // From 2.0.5 on, htmx 2 throws before an extension can act.
    if (core.version !== '2.0.11') {
      it('leaves the response to the rules when it finds nothing', async () => {
        const nowhere = reply(404, { 'HX-Retarget': '#gone' })
        expect(await core.changesAfter(nowhere, go(RULE))).to.eql({ a: 'R' })
        const config = { responseTargetPrefersExisting: true }
        expect(await core.changesAfter(nowhere, go(RULE), { config })).to.eql({ a: 'R' })
      })
    }

    // Older cores make that mistake themselves.
    if (core.since('2.0.11')) {
      it('is not confused with a header whose name ends like it', async () => {
        expect(await core.changesAfter(reply(404, { 'X-HX-Retarget': '#b' }), go(RULE))).to.eql({ a: 'R' })
      })
    }
  })

  core.itInFull('lets HX-Reswap outrank a swap rule', async () => {
    const html = go(`${RULE} hx-swap-404="beforeend"`)
    for (const config of [{}, { noSwap: ['4xx'] }]) {
      expect(await core.changesAfter(reply(404, { 'HX-Reswap': 'afterbegin' }), html, { config })).to.eql({ a: 'R-' })
    }
  })

  core.itInFull('lets HX-Reselect outrank a select rule', async () => {
    const reselected = reply(404, { 'HX-Reselect': 'p' }, '<h1>H</h1><p>P</p>')
    expect(await core.changesAfter(reselected, go(`${RULE} hx-select-404="h1"`))).to.eql({ a: 'P' })
  })

  core.itInFull(`${core.major === 4 ? 'shows a whole' : 'ignores a'} template under HX-Reselect`, async () => {
    const reselected = reply(404, { 'HX-Reselect': 'p' }, '<h1>H</h1><p>P</p>')
    const html = go(`${RULE} hx-template-404="#t"`) + TEMPLATE
    expect(await core.changesAfter(reselected, html)).to.eql({ a: core.major === 4 ? 'T' : 'P' })
  })

  for (const header of ['HX-Push-Url', 'HX-Replace-Url']) {
    core.itInFull(`lets ${header} outrank a push-url rule`, async () => {
      const page = await core.open(go(`${RULE} hx-push-url-404="false"`))
      await page.request(reply(404, { [header]: '/from-header' }))
      expect(page.path).to.equal('/from-header')
    })
  }

  it('handles HX-Trigger and out-of-band swaps as for a 200', async () => {
    const page = await core.open(go(RULE), { config: { noSwap: ['4xx'] } })
    let triggered = 0
    page.on('noticed', () => triggered++)
    await page.request(reply(404, { 'HX-Trigger': 'noticed' }, 'R<div id="b" hx-swap-oob="true">O</div>'))
    expect([triggered, page.changed]).to.eql([1, { a: 'R', b: 'O' }])
  })

  it('follows HX-Location without applying or reporting a rule', async () => {
    const page = await core.open(go('hx-target-404="#gone" hx-clear-404="#a"'))
    await page.willReply({ body: 'L' }, '/elsewhere')
    await page.request(reply(404, { 'HX-Location': '{"path": "/elsewhere", "target": "#b"}' }))
    await until(() => page.text('#b') === 'L')
    expect(page.changed).to.eql({ b: 'L' })
  })

  it('follows HX-Redirect without applying or reporting a rule', async () => {
    const page = await core.open(go('hx-target-404="#gone" hx-clear-404="#a"'))
    await page.request(reply(404, { 'HX-Redirect': '#moved' }))
    expect([page.window.location.hash, page.changed]).to.eql(['#moved', {}])
  })

  it('applies rules when HX-Refresh is false', async () => {
    expect(await core.changesAfter(reply(404, { 'HX-Refresh': 'false' }), go(RULE))).to.eql({ a: 'R' })
  })
})
