import { expect } from 'chai'
import { describeOnCores, go } from '../support/page.js'

describeOnCores('push-url rules', (core) => {
  async function pathAfter(status, html, config) {
    const page = await core.open(html, { config, body: 'hx-ext="response-targets" hx-target-4xx="#a"' })
    await page.request(status)
    return page.path
  }

  it('leaves hx-push-url in force without a rule', async () => {
    expect(await pathAfter(404, go('hx-push-url="true" hx-push-url-500="false"'))).to.equal('/r')
  })

  if (!core.since('2.0.8')) {
    it('is ignored on this core', async () => {
      expect(await pathAfter(404, go('hx-push-url="true" hx-push-url-error="false"'))).to.equal('/r')
    })
    return
  }

  const NAVIGATIONS = {
    'hx-push-url': go('hx-push-url="true" hx-push-url-error="false"'),
    'hx-replace-url': go('hx-replace-url="true" hx-push-url-error="false"'),
    boosting: '<a id="go" href="/r" hx-boost="true" hx-push-url-error="false">go</a>',
  }
  for (const [name, html] of Object.entries(NAVIGATIONS)) {
    it(`keeps the address after a failed navigation by ${name}`, async () => {
      expect(await pathAfter(404, html)).to.equal('/page')
      expect(await pathAfter(500, html, { noSwap: ['5xx'] })).to.equal('/page')
      expect(await pathAfter(200, html)).to.equal('/r')
    })
  }

  it("pushes the request's address or its own", async () => {
    expect(await pathAfter(201, go('hx-push-url-201="true"'))).to.equal('/r')
    expect(await pathAfter(404, go('hx-replace-url="/other" hx-push-url-404="/missing"'))).to.equal('/missing')
  })

  it('pushes nothing for a response that does not swap', async () => {
    expect(await pathAfter(204, go('hx-push-url-2xx="/done"'))).to.equal('/page')
  })
})
