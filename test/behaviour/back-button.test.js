import { expect } from 'chai'
import { describeOnCores, go, until } from '../support/page.js'

describeOnCores('the Back button', (core) => {
  if (!core.inBrowser) return

  it('brings the old page back with the Back button after a routed swap', async () => {
    const body = 'hx-ext="response-targets" hx-target-404="#a" hx-target-200="#b"'
    const page = await core.open(go('hx-push-url="true"'), { body, ownHistory: true })
    await page.request(404)
    expect([page.path, page.changed]).to.eql(['/r', { a: 'R' }])
    page.window.history.back()
    await until(() => page.text('#a') === '-')
    await page.idle()
    expect([page.path, page.changed]).to.eql(['/page', {}])
  })

  if (core.major < 4) {
    it('brings back what a clear rule emptied', async () => {
      const page = await core.open(go('hx-push-url="true" hx-clear-2xx="#a"'), { ownHistory: true })
      await page.request(200)
      expect(page.changed).to.eql({ ok: 'R', a: '' })
      page.window.history.back()
      await until(() => page.text('#ok') === '-')
      expect(page.changed).to.eql({})
    })
  }
})
