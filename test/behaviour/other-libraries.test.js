import { expect } from 'chai'
import { describeOnCores } from '../support/page.js'
import { openWithRetry } from '../support/sequences.js'

describeOnCores('beside the attributes of other libraries', (core) => {
  for (const attribute of ['data-action="keydown->a#b"', 'data-turbo-method="post"', 'x-target-get="a"']) {
    it(`a reset rule runs for a form with ${attribute}`, async () => {
      const page = await core.open(`<form ${attribute} hx-reset-2xx="this"><input id="f" name="f">
        <button type="button" id="go" hx-post="/r" hx-swap="none"></button></form>`)
      page.find('#f').value = 'typed'
      await page.request(200)
      expect(page.find('#f').value).to.equal('')
    })
  }

  for (const name of ['data-track-vars', 'data-vals', 'data-action', 'data-href', 'data-include']) {
    it(`Try again outlives a change to ${name}`, async () => {
      const page = await openWithRetry(
        core,
        `<i id="go" hx-post="/r" hx-swap="none" ${name}="event"></i><input id="f">`,
      )
      await page.request(503)
      page.find('#go').setAttribute(name, '#f')
      expect(await page.retry()).to.eql(['POST /r'])
    })
  }

  it('a second load of the script adds no listener, and leaves a visible message working', async () => {
    const page = await openWithRetry(core, '<i id="go" hx-post="/r" hx-swap="none"></i>')
    await page.request(503)
    const added = []
    page.window.addEventListener = (type) => added.push(type)
    await page.load(core.extension)
    delete page.window.addEventListener
    expect([added, await page.retry(), page.shows()]).to.eql([[], ['POST /r'], false])
  })
})
