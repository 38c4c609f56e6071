import { expect } from 'chai'
import { describeOnBuilds, DROP, go, TEMPLATE } from '../support/page.js'

describeOnBuilds('when the page changes in flight', (core) => {
  async function removing(selector, html, reply) {
    const page = await core.open(html + TEMPLATE)
    await page.start()
    page.find(selector).remove()
    await page.finish(reply)
    return page
  }

  core.itInFull('follows the rules that a removed source still reaches', async () => {
    const row = `<div id="row" hx-target-error="#a" hx-swap-error="beforeend" hx-template-network="#t" hx-clear-error="#b">${go()}</div>`
    expect((await removing('#row', row, 404)).changed).to.eql({ a: '-R', b: '' })
    expect((await removing('#row', row, DROP)).changed).to.eql({ a: '-T', b: '' })
    expect((await removing('#go', row, 404)).changed).to.eql(core.unrouted)
  })

  it('routes for a removed source that is its own ordinary target', async () => {
    const page = await removing('#go', '<button id="go" hx-get="/r" hx-target-404="#a"></button>', 404)
    expect(page.changed).to.eql({ a: 'R' })
  })

  it('takes "#next-step" for a plain selector when the source is removed', async () => {
    const page = await removing('#go', `${go('hx-target-404="#next-step"')}<p id="next-step"></p>`, 404)
    expect(page.find('#next-step').textContent).to.equal('R')
  })

  for (const selector of ['#gone', 'this', 'closest div', 'find div', 'previous']) {
    it(`reports on the document that "${selector}" finds nothing in the page for a removed source`, async () => {
      const page = await removing('#row', `<div id="row">${go(`hx-target-404="${selector}"`)}</div>`, 404)
      expect(page.seen.reports[0].on === page.document).to.equal(true)
      expect([page.takeReports(), page.changed]).to.eql([['hx-target-404'], {}])
    })
  }

  it('routes although the ordinary target is gone', async () => {
    expect((await removing('#ok', go('hx-target-404="#a"'), 404)).changed).to.eql({ ok: null, a: 'R' })
  })

  it("reports that the rule's target is gone, and the next request works", async () => {
    const page = await removing('#a', go('hx-target-404="#a"'), 404)
    expect([page.takeReports(), page.find('.htmx-request')]).to.eql([['hx-target-404'], null])
    await page.request(200)
    expect(page.changed).to.eql({ a: null, ok: 'R' })
  })

  if (core.major === 4) {
    core.itInFull('routes a request that was sent before the extension loaded', async () => {
      const page = await core.openWithFallback(go(), { scripts: [core.script] })
      await page.start()
      await page.load(core.extension)
      await page.finish(500)
      expect([page.shows(), page.changed]).to.eql([true, {}])
    })
  }
})
