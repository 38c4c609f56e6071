import { expect } from 'chai'
import { describeOnBuilds, go } from '../support/page.js'

describeOnBuilds('options', (core) => {
  const RULE = 'hx-target-*="#a"'

  it('shows its defaults on htmx.config', async () => {
    const { htmx } = await core.open('')
    expect({ ...htmx.config }).to.include({
      responseTargetWildcard: false,
      responseTargetPrefersRetargetHeader: true,
      responseTargetPrefersExisting: false,
      responseTargetUnsetsError: true,
      responseTargetSetsError: false,
      responseTargetEscapesPlainText: true,
      ...(core.isFull && { responseTargetLoginUrl: false }),
    })
  })

  it('keeps what a script set before it loaded, and reads what one sets later', async () => {
    const page = await core.open(go(RULE), { scripts: [core.script] })
    page.htmx.config.responseTargetPrefersExisting = true
    await page.load(core.extension)
    await page.request(404)
    expect(page.changed).to.eql({ ok: 'R' })
    page.htmx.config.responseTargetPrefersExisting = 'false'
    await page.request({ status: 404, body: 'S' })
    expect(page.changed).to.eql({ ok: 'R', a: 'S' })
  })

  describe('responseTargetPrefersExisting', () => {
    const config = { responseTargetPrefersExisting: true, noSwap: ['5xx'] }

    it('swaps an error into the ordinary target, whatever the target rules say', async () => {
      expect(await core.changesAfter(500, go(), { config })).to.eql({ ok: 'R' })
      const swap = core.isFull ? 'hx-swap-500' : 'hx-swap'
      expect(await core.changesAfter(500, go(`hx-target-500="#gone" ${swap}="beforeend"`), { config })).to.eql({
        ok: '-R',
      })
    })

    it('leaves a 200 to the rules', async () => {
      expect(await core.changesAfter(200, go('hx-target-200="#a"'), { config })).to.eql({ a: 'R' })
    })
  })

  if (core.major === 4) return

  describe('the error flag', () => {
    async function isErrorAfter(reply, attributes, config) {
      const page = await core.open(go(attributes), { config })
      await page.request(reply)
      const isError = page.seen.events.includes('htmx:responseError')
      expect(page.seen.successful).to.equal(!isError && (reply.status ?? reply) < 400)
      return isError
    }

    it('is unset by each way of routing', async () => {
      expect(await isErrorAfter(404, RULE)).to.equal(false)
      expect(await isErrorAfter({ status: 404, headers: { 'HX-Retarget': '#b' } }, '')).to.equal(false)
      expect(await isErrorAfter(404, '', { responseTargetPrefersExisting: true })).to.equal(false)
    })

    core.itInFull('stays without routing, whatever other aspects match', async () => {
      expect(await isErrorAfter(404, 'hx-swap-404="beforeend" hx-clear-404="#a"')).to.equal(true)
    })

    for (const value of [false, 'false']) {
      it(`stays when responseTargetUnsetsError is ${JSON.stringify(value)}`, async () => {
        expect(await isErrorAfter(404, RULE, { responseTargetUnsetsError: value })).to.equal(true)
      })
    }

    it('is set by responseTargetSetsError for a routed response other than 200', async () => {
      const config = { responseTargetSetsError: true }
      expect(await isErrorAfter(201, RULE, config)).to.equal(true)
      expect(await isErrorAfter(201, RULE)).to.equal(false)
      expect(await isErrorAfter(201, '', config)).to.equal(false)
      expect(await isErrorAfter(200, 'hx-target-200="#a"', config)).to.equal(false)
      expect(await isErrorAfter(404, RULE, config)).to.equal(false)
    })
  })
})
