import { expect } from 'chai'
import { describeOnCores, go, json, pause } from '../support/page.js'

describeOnCores("a fallback message and an earlier error's content", (core) => {
  const TAKEN = { status: 422, body: 'Taken' }

  for (const [between, clear] of Object.entries({
    nothing: () => {},
    'a success': (page) => page.request(204),
    'a dismissal': (page) => (page.find('#m').hidden = true),
  })) {
    it(`has its own words again for the next error, after ${between}`, async () => {
      const page = await core.openWithFallback(go('hx-target-422="#m"'))
      await page.request(TAKEN)
      expect(page.text('#m')).to.equal('Taken')
      await clear(page)
      await page.request(502)
      expect([page.shows(), page.text('#m')]).to.eql([true, 'Failed'])
    })
  }

  it("drops an earlier error's value when an error is swapped in beside it", async () => {
    const message = '<div id="m" hidden><b hx-response-text="json.detail">Failed</b> <i id="box"></i></div>'
    const page = await core.openWithFallback(go('hx-target-422="#box"'), { message })
    await page.request(json(500, { detail: 'Old' }))
    await page.request(TAKEN)
    expect(page.text('#m')).to.equal('Failed Taken')
  })

  it('brings its own buttons back to life', async () => {
    const message = '<div id="m" hidden><p><i id="own" hx-get="/own" hx-target="#a"></i></p></div>'
    const page = await core.openWithFallback(go('hx-target-422="#m"'), { message })
    for (const reply of [TAKEN, 500]) await page.request(reply)
    await page.request(200, '#own')
    expect([page.changed, (await page.received()).length]).to.eql([{ a: 'R' }, 3])
  })

  it('keeps a form that an error has brought, for the error of that form', async () => {
    const form = '<i id="again" hx-post="/r" hx-swap="innerHTML" hx-target-422="#box"></i><b id="box"></b>'
    const page = await core.openWithFallback(go('hx-target-422="#m"'))
    await page.request({ status: 422, body: form })
    await page.request(TAKEN, '#again')
    expect([page.shows(), page.text('#box')]).to.eql([true, 'Taken'])
  })

  it('has its own words again after a morph has rewritten its text', async () => {
    const page = await core.openWithFallback(go('hx-target-422="#m" hx-swap-422="beforeend"'))
    await page.request(TAKEN)
    page.find('#m').firstChild.nodeValue = 'Morphed'
    await pause()
    await page.request(500)
    expect(page.text('#m')).to.equal('Failed')
  })
})
