import { expect } from 'chai'
import { describeOnBuilds } from '../support/page.js'

describeOnBuilds('shadow roots', (core) => {
  // htmx 1.9 does not look into shadow roots.
  if (core.major === 1) return
  core.needsBrowser()

  core.itInFull('routes, clears and reports for a source in a shadow root', async () => {
    const page = await core.open('<div id="host"></div>')
    const root = page.find('#host').attachShadow({ mode: 'open' })
    root.innerHTML = `<div hx-ext="response-targets" hx-target-404="#a" hx-clear-404="#b" hx-target-500="global #b" hx-target-502="#ok">
        <p id="a">-</p><p id="b">-</p><button hx-get="/r"></button></div>`
    page.htmx.process(root.firstElementChild)
    for (const status of [404, 500, 502]) await page.request(status, root.querySelector('button'))
    expect([...root.querySelectorAll('p')].map((p) => p.textContent)).to.eql(['R', ''])
    expect([page.changed, page.takeReports()]).to.eql([{ b: 'R' }, ['hx-target-502']])
  })

  it('routes for a source in a shadow root whose ordinary target alone is inside hx-ext', async () => {
    const page = await core.open('<div id="host"></div>')
    const root = page.find('#host').attachShadow({ mode: 'open' })
    root.innerHTML = '<button hx-get="/r" hx-target="global #ok" hx-target-404="global #a"></button>'
    page.htmx.process(root.firstElementChild)
    await page.request(404, root.firstElementChild)
    expect(page.changed).to.eql({ a: 'R' })
  })

  core.itInFull("shows the page's fallback for a source in a shadow root", async () => {
    const page = await core.openWithFallback('<div id="host"></div>')
    const root = page.find('#host').attachShadow({ mode: 'open' })
    root.innerHTML = '<button hx-ext="response-targets" hx-get="/r">go</button>'
    page.htmx.process(root.firstElementChild)
    await page.request(500, root.firstElementChild)
    expect([page.shows(), root.textContent]).to.eql([true, 'go'])
  })
})
