import { expect } from 'chai'
import { describeOnCores, DROP, go, json, TEMPLATE, until } from '../support/page.js'

describeOnCores('a strict Content-Security-Policy', (core) => {
  core.needsBrowser()
  const strict = {
    headers: { 'content-security-policy': "default-src 'self'" },
    config: { includeIndicatorStyles: false, includeIndicatorCSS: false },
  }

  it('lets a fallback, its text and a reset work', async () => {
    const form = '<form hx-post="/r" hx-swap="none" hx-reset-2xx="this"><input><button id="go"></button></form>'
    const message = '<dialog id="m" hx-response-text="json.detail"></dialog>'
    const page = await core.openWithFallback(form, { message, ...strict })
    page.find('input').value = 'typed'
    await page.request(json(400, { detail: 'No' }))
    expect([page.shows(), page.text('#m')]).to.eql([true, 'No'])
    await page.request(200)
    expect([page.shows(), page.find('input').value, [...page.seen.violations]]).to.eql([false, '', []])
  })

  if (core.major === 4) {
    it('lets a selection work under Trusted Types, and gives one that finds nothing to the fallback', async () => {
      const page = await core.openWithFallback(go('hx-nonce="N" hx-target-422="#a" hx-select-422="#e"'), {
        more: 'hx-nonce="N"',
        head: '<script nonce="N"></script>',
        scripts: [core.script, core.scriptOf('csp'), core.extension],
        headers: { 'content-security-policy': "require-trusted-types-for 'script'" },
      })
      await page.request({ status: 422, body: '<p id="e">Taken</p>' })
      expect([page.shows(), page.changed]).to.eql([false, { a: 'Taken' }])
      await page.request(422)
      expect([page.shows(), page.changed]).to.eql([true, { a: 'Taken' }])
    })
  }

  it('lets a target, a style, a template and clearing work', async () => {
    const page = await core.open(
      go('hx-target-error="#a" hx-swap-error="beforeend" hx-template-network="#t" hx-clear-404="#b"') + TEMPLATE,
      strict,
    )
    await page.request(404)
    await page.request(DROP)
    expect([page.changed, [...page.seen.violations]]).to.eql([{ a: '-RT', b: '' }, []])
    // The policy is really in force.
    page.find('#ok').setAttribute('style', 'color: red')
    await until(() => page.seen.violations.length)
  })
})
