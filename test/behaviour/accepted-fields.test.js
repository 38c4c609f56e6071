import { expect } from 'chai'
import { describeOnCores, until } from '../support/page.js'
import { morphable, openWithRetry } from '../support/sequences.js'

describeOnCores('what the server has accepted of a field', (core) => {
  const open = (html) => openWithRetry(core, html)
  const SAVES = 'id="f" name="f" hx-post="/r" hx-swap="none" hx-reset-error="this"'

  async function enter(page, value, reply, type = 'change') {
    await page.willReply(reply)
    page.find('#f').value = value
    page.find('#f').dispatchEvent(new page.window.Event(type, { bubbles: true }))
    await page.idle()
  }

  it('is only what a success has carried', async () => {
    const box = (id) => `<input type="checkbox" id="${id}" name="${id}" hx-post="/${id}" hx-swap="none">`
    const page = await open(`<div hx-reset-error="input">${box('x')}${box('y')}</div>`)
    await page.start('#x', '/x')
    await page.start('#y', '/y')
    await page.finish(204, '/y')
    await page.finish(503, '/x')
    expect([page.find('#x').checked, page.find('#y').checked]).to.eql([false, true])
  })

  it('is not a field that a success has left out', async () => {
    const page = await open(`<form hx-post="/r" hx-swap="none" hx-reset-error="#f">
      <input id="f" name="f" value="1" disabled><button id="go"></button></form>`)
    page.find('#f').value = '2'
    for (const reply of [204, 503]) await page.request(reply)
    expect(page.find('#f').value).to.equal('1')
  })

  for (const [kind, fieldOf] of Object.entries({
    input: (value) => `<input ${SAVES} value="${value}">`,
    textarea: (value) => `<textarea ${SAVES}>${value}</textarea>`,
  })) {
    it(`is the new default that a morph gives to an ${kind}`, async () => {
      const page = await open(morphable(core, fieldOf(1)))
      await enter(page, '2', 204)
      await page.morphTo(fieldOf(50))
      await enter(page, '51', 503)
      expect(page.find('#f').value).to.equal('50')
    })
  }

  it('outlives a change to an option that has left its select', async () => {
    const page = await open(
      `<select ${SAVES}><option>1</option><option>2</option><option>3</option><option>4</option></select>`,
    )
    await enter(page, '2', 204)
    const option = page.find('option:last-child')
    option.remove()
    option.setAttribute('selected', '')
    await enter(page, '3', 503)
    expect(page.find('#f').value).to.equal('2')
  })

  it('outlives a change to a radio that has left its group', async () => {
    const radio = (value) => `<input type="radio" name="f" value="${value}">`
    const page = await open(
      `<form hx-post="/r" hx-trigger="change" hx-swap="none" hx-reset-error="input">${[1, 2, 3].map(radio).join('')}</form>`,
    )
    await page.request(204, '[value="1"]')
    const last = page.find('[value="3"]')
    last.remove()
    last.setAttribute('checked', '')
    await page.request(503, '[value="2"]')
    expect(page.find('[value="1"]').checked).to.equal(true)
  })

  it('comes back after a request that a script has sent for it', async () => {
    const page = await open(`<input ${SAVES} value="1" hx-trigger="input changed">`)
    await enter(page, '2', 204, 'input')
    page.find('#b').innerHTML = '<i id="unprocessed" hx-reset-error="#f"></i>'
    for (const source of ['#f', '#unprocessed']) {
      page.find('#f').value = '3'
      await page.willReply(503)
      await page.htmx.ajax('POST', '/r', { source })
      await page.idle()
      expect(page.find('#f').value).to.equal('2')
    }
  })

  it('lets the refused text be typed again under `changed`', async () => {
    const page = await open(`<input ${SAVES} value="1" hx-trigger="input changed">`)
    await enter(page, '5', 503, 'input')
    await enter(page, '5', 204, 'input')
    expect(await page.received()).to.eql(['POST /r f=5', 'POST /r f=5'])
  })

  it('shows again when the user says no to the confirmation of a retry', async () => {
    const page = await open(`<input ${SAVES} value="1" hx-confirm="Sure?">`)
    page.window.confirm = () => true
    await enter(page, '5', 503)
    page.window.confirm = () => false
    expect([await page.retry(), page.find('#f').value]).to.eql([[], '1'])
  })

  it('is what a later request saves, though an earlier error has taken the field back meanwhile', async () => {
    const save = (id) => `<button id="${id}" hx-post="/${id}" hx-include="#f" hx-swap="none" hx-reset-error="#f">`
    const page = await open(`<input id="f" name="f" value="1">${save('one')}</button>${save('two')}</button>`)
    page.find('#f').value = '2'
    for (const id of ['one', 'two']) await page.start(`#${id}`, `/${id}`)
    await page.finish(503, '/one')
    await until(() => page.find('#f').value === '1')
    await page.finish(204, '/two')
    await page.drawn()
    expect(page.find('#f').value).to.equal('2')
  })
})
