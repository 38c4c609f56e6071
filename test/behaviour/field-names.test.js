// On a form, a field hides the property that has its name. test/properties/field-names.test.js tries every such name.
import { expect } from 'chai'
import { describeOnCores, RETRY } from '../support/page.js'

describeOnCores('a form with fields named elements and focus', (core) => {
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
