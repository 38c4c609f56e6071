import { expect } from 'chai'
import { describeOnCores, DROP, go, TEMPLATE, until } from '../support/page.js'

describeOnCores('a strict Content-Security-Policy', (core) => {
  if (!core.inBrowser) return

  it('lets every rule work', async () => {
    const page = await core.open(
      go('hx-target-error="#a" hx-swap-error="beforeend" hx-template-network="#t" hx-clear-404="#b"') + TEMPLATE,
      {
        headers: { 'content-security-policy': "default-src 'self'" },
        config: { includeIndicatorStyles: false, includeIndicatorCSS: false },
      },
    )
    await page.request(404)
    await page.request(DROP)
    expect([page.changed, [...page.seen.violations]]).to.eql([{ a: '-RT', b: '' }, []])
    // The policy is really in force.
    page.find('#ok').setAttribute('style', 'color: red')
    await until(() => page.seen.violations.length)
  })
})
