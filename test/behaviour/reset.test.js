import { expect } from 'chai'
import { describeOnCores, DROP } from '../support/page.js'

describeOnCores('reset rules', (core) => {
  async function open(rules, more = '') {
    const page = await core.open(`<form hx-post="/r" hx-target="#ok" ${rules}>
      <input name="name" value="first"><button id="go">go</button><input type="reset" name="reset"></form>${more}`)
    for (const input of page.document.querySelectorAll('[name=name]')) input.value = 'typed'
    return page
  }
  const valuesOf = (page) => Array.from(page.document.querySelectorAll('[name=name]'), ({ value }) => value)

  it('resets a form after a success, though it has a field named reset, and not after an error', async () => {
    const page = await open('hx-reset-2xx="this" hx-target-422="#a"')
    for (const reply of [422, 500, DROP]) await page.request(reply)
    expect(valuesOf(page)).to.eql(['typed'])
    await page.request(200)
    expect([valuesOf(page), page.text('#ok')]).to.eql([['first'], 'R'])
  })

  it('resets every form of a list, for a response that does not swap too', async () => {
    const other = '<form class="other"><input name="name"></form>'
    const page = await open('hx-reset-2xx="this, .other, .none"', other + other)
    await page.request(204)
    expect(valuesOf(page)).to.eql(['first', '', ''])
  })

  it('comes before the swap', async () => {
    const page = await open('hx-reset-2xx="this" hx-swap="innerHTML swap:20ms"')
    let atReset
    page.on('reset', () => (atReset = page.text('#ok')))
    await page.request(200)
    expect(atReset).to.equal('-')
  })

  it('is skipped and reported if a match is no form, and the others go on', async () => {
    const page = await open('hx-reset-2xx="this, #a" hx-clear-2xx="#b"')
    await page.request(200)
    expect([page.takeReports(), valuesOf(page), page.changed]).to.eql([['hx-reset-2xx'], ['typed'], { ok: 'R', b: '' }])
  })

  it('does not run after a cancelled swap, a redirect header or a broken target', async () => {
    const page = await open('hx-reset-2xx="this" hx-target-201="#gone"')
    await page.request({ headers: { 'HX-Redirect': '#moved' } })
    await page.request(201)
    page.on(core.swapEvent, (event) => event.preventDefault())
    await page.request(200)
    expect([page.takeReports(), valuesOf(page)]).to.eql([['hx-target-201'], ['typed']])
  })
})
