import { expect } from 'chai'
import { describeOnCores } from '../support/page.js'
import { openWithRetry } from '../support/sequences.js'

describeOnCores('a reset rule does not throw input away', (core) => {
  const QUIET = 'hx-swap="none"'
  const SAVE = '<button></button>'
  const field = (more = '') => `<input id="go" name="go" hx-post="/r" hx-trigger="click" ${QUIET} ${more}>`
  const button = (type, verb = 'post', id = 'go') =>
    `<button id="${id}" type="${type}" hx-${verb}="/r" ${QUIET}></button>`

  /** The values of #name and of a field that makes the request, after a reply to #go. */
  async function valuesAfter(reply, attributes, inside) {
    const page = await openWithRetry(core, `<form ${attributes}><input id="name" name="name">${inside}</form>`)
    const inputs = [...page.document.querySelectorAll('input:not([type])')]
    for (const input of inputs) input.value = 'typed'
    await page.request(reply)
    return inputs.map(({ value }) => value)
  }

  for (const [source, form, inside, isReset] of [
    ['a submit button that posts', 'hx-post="/r"', button('submit'), true],
    ['a submit button that gets', 'hx-post="/r"', button('submit', 'get'), false],
    ['a plain button that gets', '', button('button', 'get'), false],
    ['a plain button that posts, in a form with a request', 'hx-post="/r"', button('button'), false],
    ['a plain button that posts, beside a submit button', '', button('button') + SAVE, false],
    ['a plain button that posts, in a form with no request', '', button('button'), true],
    ['an input button that posts, in such a form', '', `<input type="button" id="go" hx-post="/r" ${QUIET}>`, true],
    ['a field, in a form with a request', 'hx-post="/r"', field(), false],
    ['a field, beside a button that posts', '', field() + button('button', 'post', 'save'), false],
    ['the one field that can send the form', '', field(), true],
    ['a field with a rule of its own', 'hx-post="/r"', field('hx-reset-2xx="closest form"'), true],
  ]) {
    for (const rule of ['this', 'form input']) {
      it(`${isReset ? 'applies' : 'skips'} an inherited "${rule}" for ${source}`, async () => {
        const values = await valuesAfter(200, `${form} hx-reset-2xx="${rule}"`, inside)
        expect(new Set(values)).to.eql(new Set([isReset ? '' : 'typed']))
      })
    }
  }

  it("applies an inherited rule to a field after that field's own error", async () => {
    expect(await valuesAfter(503, 'hx-post="/r" hx-reset-error="form input"', field())).to.eql(['typed', ''])
  })

  it('applies an inherited rule to another form', async () => {
    const page = await openWithRetry(
      core,
      `<form hx-post="/r" hx-reset-2xx="#other, #loose">${field()}</form><form id="other"><input></form><input id="loose">`,
    )
    const others = [page.find('#other input'), page.find('#loose')]
    for (const input of others) input.value = 'typed'
    await page.request(200)
    expect(others.map(({ value }) => value)).to.eql(['', ''])
  })

  describe('after a failed autosave', () => {
    const AUTOSAVE = `hx-post="/r" hx-trigger="input" ${QUIET} hx-reset-error="this"`
    const TEXTAREA = `<textarea id="f" name="f" ${AUTOSAVE}>Hi</textarea>`

    async function failWhileTyping(html, hasFocus = true) {
      const page = await openWithRetry(core, html)
      await page.willReply(503)
      if (hasFocus) page.find('#f').focus()
      await page.type('#f', 'Hi, and more')
      await page.idle()
      return page
    }

    for (const [where, html] of Object.entries({
      field: TEXTAREA,
      form: `<form ${AUTOSAVE}><textarea id="f" name="f">Hi</textarea></form>`,
    })) {
      it(`text that is being typed outlives a rule on the ${where}, and a retry that fails too`, async () => {
        const page = await failWhileTyping(html)
        page.find('#retry').focus()
        const sent = await page.received()
        expect([await page.retry(503), page.find('#f').value]).to.eql([sent, 'Hi, and more'])
      })
    }

    it('text in a field that the user has left is reverted, each time', async () => {
      const page = await failWhileTyping(TEXTAREA, false)
      expect([page.find('#f').value, (await page.retry(503)).length, page.find('#f').value]).to.eql(['Hi', 1, 'Hi'])
    })

    it('a checkbox is reverted, though it has the focus', async () => {
      const page = await openWithRetry(core, `<input type="checkbox" id="go" name="f" ${AUTOSAVE}>`)
      page.find('#go').focus()
      await page.request(503)
      expect(page.find('#go').checked).to.equal(false)
    })
  })
})
