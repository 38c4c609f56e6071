import { expect } from 'chai'
import { describeOnBuilds, go } from '../support/page.js'

describeOnBuilds('status patterns', (core) => {
  /** Gives each pattern a box of its own, and removes each winner in turn, until no rule is left that matches. */
  async function winningOrder(status, patterns, { config, source = go } = {}) {
    const rules = patterns.map((pattern, index) => `hx-target-${pattern}="#p${index}"`).reverse()
    const boxes = patterns.map((_, index) => `<p id="p${index}"></p>`)
    const page = await core.open(source(rules.join(' ')) + boxes.join(''), { config })
    const order = []
    for (;;) {
      await page.request(status)
      const index = patterns.findIndex((_, index) => page.text(`#p${index}`))
      if (index < 0) return order
      order.push(patterns[index])
      page.find(`#p${index}`).replaceChildren()
      page.find('#go').removeAttribute(`hx-target-${patterns[index]}`)
    }
  }
  const withoutTarget = (rules) => `<button id="go" hx-get="/r" ${rules}>go</button>`
  const CATCH_ALLS = ['*', 'x', '***', 'xxx']

  it('tries a 404 from the exact code to error', async () => {
    const order = ['404', '40*', '40x', '4*', '4x', '4**', '4xx', ...CATCH_ALLS, 'error']
    expect(await winningOrder(404, [...order, '400', '41*', '5xx', '40', 'errors', 'network'])).to.eql(order)
  })

  it('counts 400 to 599 as errors, and nothing else', async () => {
    for (const status of [400, 599]) expect(await winningOrder(status, ['error'])).to.eql(['error'])
    for (const status of [201, 399, 600]) expect(await winningOrder(status, ['error', '*'])).to.eql(['*'])
  })

  it('gives a 200 to the patterns that start with 2, and never to a catch-all', async () => {
    const order = ['200', '20*', '20x', '2*', '2x', '2**', '2xx']
    expect(await winningOrder(200, [...order, ...CATCH_ALLS, 'error'], { source: withoutTarget })).to.eql(order)
  })

  it('lets only hx-target-200 take a 200 from hx-target', async () => {
    expect(await winningOrder(200, ['200', '20*', '2xx'])).to.eql(['200'])
    expect(await winningOrder(201, ['200', '20*', '2xx'])).to.eql(['20*', '2xx'])
  })

  it('keeps a wildcard off a 200 whose hx-target is the source itself', async () => {
    expect(await core.changesAfter(200, withoutTarget('hx-target="this" hx-target-2xx="#a"'))).to.eql({})
  })

  it('keeps a wildcard off a 200 for a boosted link', async () => {
    const page = await core.open('<a id="go" href="/r" hx-boost="true" hx-push-url="false" hx-target-2xx="#a">go</a>')
    await page.request(200)
    expect(page.text('body')).to.equal('R')
  })

  for (const withEvent of [false, true]) {
    it(`keeps a wildcard off a 200 for htmx.ajax ${withEvent ? 'with' : 'without'} an event`, async () => {
      const page = await core.open('<p id="source" hx-target-2xx="#a"></p>')
      const event = withEvent ? new page.window.Event('click') : undefined
      await page.willReply(200)
      await page.htmx.ajax('GET', '/r', { source: '#source', target: '#source', event })
      expect([page.text('#source'), page.changed]).to.eql(['R', {}])
    })
  }

  it('keeps a wildcard off a 200 with HX-Retarget, even if rules are preferred', async () => {
    const reply = { status: 200, headers: { 'HX-Retarget': '#b' } }
    const config = { responseTargetPrefersRetargetHeader: false }
    expect(await core.changesAfter(reply, withoutTarget('hx-target-2xx="#a"'), { config })).to.eql({ b: 'R' })
  })

  it('prefers a stronger pattern to a nearer rule', async () => {
    expect(await core.changesAfter(404, `<div hx-target-404="#a">${go('hx-target-4*="#b"')}</div>`)).to.eql({ a: 'R' })
  })

  it('prefers the nearest rule of one pattern', async () => {
    expect(await core.changesAfter(404, `<div hx-target-4*="#a">${go('hx-target-4*="#b"')}</div>`)).to.eql({ b: 'R' })
  })

  it('leaves a status without a rule to the core', async () => {
    expect(await core.changesAfter(404, go('hx-target-5*="#a"'))).to.eql(core.unrouted)
  })

  it('swaps a 204 that a rule names', async () => {
    expect(await core.changesAfter(204, go('hx-target-204="#a"'))).to.eql({ a: '' })
  })

  describe('responseTargetWildcard', () => {
    const SPELLINGS = [
      '404',
      '40_',
      '4__',
      '___',
      '4_',
      '_',
      '40*',
      '4**',
      '***',
      '4*',
      '*',
      '4xx',
      '4nn',
      '400',
      'error',
    ]
    const orderWith = (responseTargetWildcard) => winningOrder(404, SPELLINGS, { config: { responseTargetWildcard } })

    it('replaces the built-in spellings', async () => {
      expect(await orderWith('_')).to.eql(['404', '40_', '4__', '___', 'error'])
      expect(await orderWith('*')).to.eql(['404', '40*', '4**', '***', 'error'])
    })

    it('may be a capital or a digit', async () => {
      expect(await orderWith('N')).to.eql(['404', '4nn', 'error'])
      expect(await orderWith('0')).to.eql(['404', '400', 'error'])
    })

    for (const value of ['', 'false', null, true]) {
      it(`leaves the built-in spellings when ${JSON.stringify(value)}`, async () => {
        expect(await orderWith(value)).to.eql(['404', '40*', '4*', '4**', '4xx', '*', '***', 'error'])
      })
    }

    it('still keeps the catch-all off a 200', async () => {
      const options = { config: { responseTargetWildcard: '_' }, source: withoutTarget }
      expect(await winningOrder(200, ['___', '2__', '2xx'], options)).to.eql(['2__'])
    })
  })
})
