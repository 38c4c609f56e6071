// What is the lite build's own. The tests of target rules run on it through describeOnBuilds.
import { expect } from 'chai'
import { describeOnCores, DROP, EXTENSION, go, json, LITE, MARKUP, PROXY_PAGE, TEMPLATE } from '../support/page.js'

describeOnCores('the lite build', (core) => {
  const scripts = [core.script, LITE]
  const needsFull = (name) => `response-targets: ${name} needs the full response-targets.min.js`

  for (const aspect of ['swap', 'select', 'push-url', 'template', 'clear', 'reset', 'redirect', 'fallback']) {
    it(`says once that a matching ${aspect} rule needs the full build, and still routes`, async () => {
      const page = await core.open(go(`hx-target-404="#a" data-hx-${aspect}-4xx="#b"`), { scripts })
      await page.request(200)
      expect(page.complaints).to.eql([])
      for (const status of [404, 404]) await page.request(status)
      expect([page.complaints, page.changed]).to.eql([[needsFull(`data-hx-${aspect}-4xx`)], { ok: 'R', a: 'R' }])
    })
  }

  it('says so of a rule for a failed connection, and of a selection that is unset', async () => {
    const page = await core.open(go('hx-fallback-network="#b" hx-select-404="unset"'), { scripts })
    for (const reply of [DROP, 404]) await page.request(reply)
    expect(page.complaints).to.eql(['hx-fallback-network', 'hx-select-404'].map(needsFull))
  })

  it('says so of the login option, unless that is off', async () => {
    const page = await core.open(go(), { scripts, config: { responseTargetLoginUrl: 'false' } })
    await page.request(200)
    expect(page.complaints).to.eql([])
    page.htmx.config.responseTargetLoginUrl = '/login'
    for (const status of [200, 200]) await page.request(status)
    expect(page.complaints).to.eql([needsFull('responseTargetLoginUrl')])
  })

  it("takes none of htmx's own attributes for a rule", async () => {
    const own = 'hx-swap-oob="true" hx-select-oob="#b" hx-on-error="" hx-on-htmx-error="0" hx-push-url="false"'
    const page = await core.open(go(`hx-target-error="#a" ${own}`), { scripts })
    await page.request(500)
    expect(page.complaints).to.eql([])
  })

  const ORDERS = { before: [LITE, EXTENSION], after: [EXTENSION, LITE], around: [LITE, EXTENSION, LITE, EXTENSION] }
  for (const [order, both] of Object.entries(ORDERS)) {
    it(`leaves each response to the full build when it loads ${order} that`, async () => {
      const rules = 'hx-target-4xx="#a" hx-swap-4xx="beforeend" hx-target-503="#gone" hx-template-409="#t"'
      const page = await core.openWithFallback(go(rules) + TEMPLATE, { scripts: [core.script, ...both] })
      for (const reply of [404, 409]) await page.request(reply)
      for (const reply of [{ status: 404, body: PROXY_PAGE }, json(404, [MARKUP]), DROP, 503]) {
        await page.request(reply)
        expect([page.shows(), page.changed]).to.eql([true, { a: '-RT' }])
      }
      await page.request(200)
      expect([page.shows(), page.takeReports(), page.complaints.length]).to.eql([false, ['hx-target-503'], 1])
    })
  }

  it('leaves the head extension to the full build too', async () => {
    const head = core.scriptOf(core.major === 4 ? 'head' : 'head-support')
    const page = await core.open(go('hx-target-404="#a" hx-swap-404="beforeend"'), {
      scripts: [core.script, head, LITE, EXTENSION],
    })
    await page.request(404)
    expect([page.changed, page.complaints]).to.eql([{ a: '-R' }, []])
  })
})
