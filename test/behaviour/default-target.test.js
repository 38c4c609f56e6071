import { expect } from 'chai'
import { describeOnBuilds, go, PROXY_PAGE } from '../support/page.js'

describeOnBuilds('a target of default', (core) => {
  const body = 'hx-ext="response-targets" hx-target-error="#a" hx-target-422="default"'

  it('swaps where and as a success would', async () => {
    expect(await core.changesAfter(422, go('hx-swap="beforeend"'), { body })).to.eql({ ok: '-R' })
    expect(await core.changesAfter(500, go(), { body })).to.eql({ a: 'R' })
  })

  it('is the source if nothing names a target, and no element of that name', async () => {
    const page = await core.open('<default id="tag"></default><p id="go" hx-get="/r"></p>', { body })
    await page.request(422)
    expect([page.text('#go'), page.text('#tag')]).to.eql(['R', ''])
  })

  it('is the target given to htmx.ajax', async () => {
    const page = await core.open(go(), { body })
    await page.willReply(422)
    await page.htmx.ajax('POST', '/r', { source: '#go', target: '#b' })
    expect(page.changed).to.eql({ b: 'R' })
  })

  it('is the body for a boosted form', async () => {
    const form = '<form action="/r" method="post" hx-boost="true"><button id="go"></button></form>'
    const page = await core.open(form, { body })
    await page.request({ status: 422, body: '<html><body><form id="again">Invalid</form></body></html>' })
    expect([page.text('body > #again'), page.find('#ok')]).to.eql(['Invalid', null])
  })

  it('swaps although the core is told to drop the status, or to send it elsewhere', async () => {
    const config = { noSwap: ['4xx'], responseHandling: [{ code: '422', swap: false, target: '#b' }] }
    expect(await core.changesAfter(422, go(), { body, config })).to.eql({ ok: 'R' })
  })

  it('yields to HX-Retarget, unless that is not preferred', async () => {
    const reply = { status: 422, headers: { 'HX-Retarget': '#b' } }
    const config = { responseTargetPrefersRetargetHeader: false }
    expect(await core.changesAfter(reply, go(), { body })).to.eql({ b: 'R' })
    expect(await core.changesAfter(reply, go(), { body, config })).to.eql({ ok: 'R' })
  })

  it('is broken if that place has left the page', async () => {
    const page = await core.open(go(), { body })
    await page.start()
    page.find('#ok').remove()
    await page.finish(422)
    expect([page.takeReports(), page.changed]).to.eql([['hx-target-422'], { ok: null }])
  })

  core.itInFull("shows a form's own 422 under a fallback, which still takes a proxy's page", async () => {
    const page = await core.openWithFallback(go(), { more: 'hx-target-422="default"' })
    await page.request({ status: 422, body: PROXY_PAGE })
    expect([page.shows(), page.changed]).to.eql([true, {}])
    await page.request(422)
    expect([page.shows(), page.changed]).to.eql([false, { ok: 'R' }])
  })

  for (const [title, included, isKept] of [
    ['does not let bare text replace the row whose fields were sent', '#row', true],
    ['lets bare text replace a row whose fields were not sent', '#b', false],
  ]) {
    core.itInFull(title, async () => {
      const row = `<p id="row"><input name="name"><button id="go" hx-put="/r" hx-include="${included}" hx-target="#row"></button></p>`
      const page = await core.openWithFallback(row, { more: 'hx-target-422="default"' })
      await page.request(422)
      expect([page.shows(), !!page.find('input')]).to.eql([isKept, isKept])
    })
  }
})
