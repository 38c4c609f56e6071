// On a form, a field hides the property that has its name. test/properties/field-names.test.js tries every such name.
import { expect } from 'chai'
import { describeOnCores, go, RETRY } from '../support/page.js'

describeOnCores('a form whose fields hide its properties', (core) => {
  it('still gives its rules', async () => {
    const page = await core.open(
      `<form hx-target-422="#a"><input name="getAttributeNames">${go('type="button"')}</form>`,
    )
    // happy-dom does not let a field hide a method.
    if (!core.inBrowser) Object.defineProperty(page.find('form'), 'getAttributeNames', { value: page.find('input') })
    await page.request(422)
    expect(page.changed).to.eql({ a: 'R' })
  })

  // htmx 4 itself throws for this name, and htmx 1.9 sends no values.
  if (core.major === 4) return

  it('shows the message, and gives the focus back to a form that a script has sent', async () => {
    const form = '<form hx-post="/r" hx-trigger="go" hx-swap="none"><input name="elements"><input name="focus"></form>'
    const page = await core.openWithFallback(form, { message: `<p id="m" hidden>${RETRY}</p>` })
    await page.willReply(503)
    page.htmx.trigger('form', 'go')
    await page.idle()
    expect(page.shows()).to.equal(true)
    page.find('#retry').focus()
    await page.request(200, '#retry')
    expect(page.shows()).to.equal(false)
  })
})
