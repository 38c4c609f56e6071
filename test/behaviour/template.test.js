import { expect } from 'chai'
import { describeOnCores, DROP, go, TEMPLATE } from '../support/page.js'

describeOnCores('template rules', (core) => {
  const RULES = 'hx-target-error="#a" hx-template-502="#t"'

  it("keeps a proxy's page, its title and its out-of-band parts out of ours", async () => {
    const page = await core.open(go(RULES) + TEMPLATE)
    const body = '<html><head><title>502</title></head><body>Bad Gateway<p id="b" hx-swap-oob="true"></p></body></html>'
    await page.request({ status: 502, body })
    expect([page.changed, page.document.title]).to.eql([{ a: 'T' }, 'Page'])
  })

  it('stays usable', async () => {
    const page = await core.open(go(`${RULES} hx-swap-502="beforeend"`) + TEMPLATE)
    await page.request(502)
    await page.request(502)
    expect(page.changed).to.eql({ a: '-TT' })
  })

  it('may be empty', async () => {
    expect(await core.changesAfter(502, `${go(RULES)}<template id="t"></template>`)).to.eql({ a: '' })
  })

  it('keeps escaped text as text', async () => {
    const page = await core.open(`${go(RULES)}<template id="t">&lt;b&gt;T</template>`)
    await page.request(502)
    expect(page.changed).to.eql({ a: '<b>T' })
  })

  it('is found from the source', async () => {
    expect(await core.changesAfter(200, go('hx-template-200="next template"') + TEMPLATE)).to.eql({ ok: 'T' })
  })

  it('makes no error swap by itself', async () => {
    const config = { noSwap: ['5xx'] }
    expect(await core.changesAfter(502, go('hx-template-502="#t"') + TEMPLATE, { config })).to.eql({})
  })

  it('takes no select rule', async () => {
    expect(await core.changesAfter(502, go(`${RULES} hx-select-502="p"`) + TEMPLATE)).to.eql({ a: 'T' })
  })

  it(`${core.since('2.0.5') ? 'takes no' : 'is ignored under an'} hx-select`, async () => {
    const changed = await core.changesAfter({ status: 502, body: '<p>P</p>' }, go(`${RULES} hx-select="p"`) + TEMPLATE)
    expect(changed).to.eql({ a: core.since('2.0.5') ? 'T' : 'P' })
  })

  it(`${core.major === 4 ? 'takes no' : 'is ignored under a'} select given to htmx.ajax`, async () => {
    const page = await core.open(go(RULES) + TEMPLATE)
    await page.willReply({ status: 502, body: '<p>P</p>' })
    await page.htmx.ajax('GET', '/r', { source: '#go', select: 'p' })
    expect(page.changed).to.eql({ a: core.major === 4 ? 'T' : 'P' })
  })

  it('is left whole by hx-select-oob', async () => {
    const template = '<template id="t">T<p id="b">in</p></template>'
    for (const reply of [502, DROP]) {
      const page = await core.open(go('hx-target-error="#a" hx-template-error="#t" hx-select-oob="#b"') + template)
      const outside = page.find('#b')
      await page.request(reply)
      expect([page.text('#a'), outside.isConnected, outside.textContent]).to.eql(['Tin', true, '-'])
    }
  })
})
