import { expect } from 'chai'
import { describeOnBuilds, DROP, go, TEMPLATE } from '../support/page.js'

describeOnBuilds('overlapping requests', (core) => {
  const button = (id, attributes) =>
    `<button id="${id}" hx-ext="response-targets" hx-get="/${id}" hx-target="#ok" ${attributes}></button>`

  describe('answered out of order', () => {
    for (const [where, body] of [
      ['inside', 'hx-ext="response-targets"'],
      ['outside', ''],
    ]) {
      it(`each reach their own target, with one ordinary target ${where} hx-ext`, async () => {
        const html = button('one', 'hx-target-404="#a"') + button('two', 'hx-target-404="#b"') + button('three', '')
        const page = await core.open(html, { body })
        for (const id of ['one', 'two', 'three']) await page.start(`#${id}`, `/${id}`)
        await page.finish({ status: 404, body: '2' }, '/two')
        await page.finish({ body: '3' }, '/three')
        await page.finish({ status: 404, body: '1' }, '/one')
        expect(page.changed).to.eql({ ok: '3', a: '1', b: '2' })
      })

      core.itInFull(`each follow their own rules, with one ordinary target ${where} hx-ext`, async () => {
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

    core.itInFull('land in one target in the order of their answers', async () => {
      const rules = 'hx-target-error="#a" hx-swap-error="beforeend" hx-template-network="#t"'
      const page = await core.open(['one', 'two', 'three'].map((id) => button(id, rules)).join('') + TEMPLATE)
      for (const id of ['one', 'two', 'three']) await page.start(`#${id}`, `/${id}`)
      await page.finish({ status: 500, body: '3' }, '/three')
      await page.finish(DROP, '/one')
      await page.finish({ status: 404, body: '2' }, '/two')
      expect(page.changed).to.eql({ a: '-3T2' })
    })
  })

  core.itInFull('leaves nothing of an error to the next request of the same source', async () => {
    const page = await core.open(go('hx-target-500="#a" hx-swap-500="beforeend" hx-template-500="#t"') + TEMPLATE)
    await page.request(500)
    await page.request(200)
    expect(page.changed).to.eql({ a: '-T', ok: 'R' })
  })

  core.itInFull('shows nothing for a request that hx-sync replaces', async () => {
    const rules = 'hx-sync="#ok:replace" hx-target-error="#a" hx-template-network="#t" hx-swap-error="beforeend"'
    const page = await core.open(button('one', rules) + button('two', rules) + TEMPLATE)
    await page.start('#one', '/one')
    await page.request(404, '#two')
    expect(page.changed).to.eql({ a: '-R' })
  })

  if (core.major < 4) {
    core.itInFull('leaves nothing of an error to a request that is issued again from htmx:confirm', async () => {
      const page = await core.open(go('hx-target-error="#a" hx-swap-error="beforeend" hx-push-url-error="/failed"'))
      let confirmation
      page.on('htmx:confirm', ({ detail }) => (confirmation = detail))
      await page.request(401)
      page.window.history.replaceState(null, '', '/page')
      await page.willReply(200)
      confirmation.issueRequest(true)
      await page.idle()
      expect([page.changed, page.path, Object.keys(confirmation.etc)]).to.eql([{ a: '-R', ok: 'R' }, '/page', []])
    })
  }

  it('takes a double click on a form that replaces itself for no broken rule', async () => {
    const form = '<form hx-post="/r" hx-target-422="this" hx-swap="outerHTML"><button id="go"></button></form>'
    const page = await core.open(form)
    await page.start()
    page.find('#go').click()
    await page.answerHeld({ status: 422, body: '<p id="again">Invalid</p>' })
    await page.idle()
    expect([page.document.querySelectorAll('#again').length, page.complaints]).to.eql([1, []])
  })

  if (core.major < 4) {
    it("takes no other extension's swap event for the response's own", async () => {
      const page = await core.open(button('go', 'hx-target-404="#a"'), { body: '' })
      const foreign = {}
      page.on('htmx:beforeOnLoad', () => page.htmx.trigger('#ok', 'htmx:beforeSwap', foreign))
      await page.request(404)
      expect([page.changed, foreign.shouldSwap]).to.eql([{ a: 'R' }, undefined])
    })
  }
})
