import { expect } from 'chai'
import { describeOnCores, DROP, RETRY, until } from '../support/page.js'

describeOnCores('reset rules for a field', (core) => {
  const SAVES = 'hx-post="/r" hx-trigger="change" hx-swap="none" hx-reset-error="this"'
  const open = (html) => core.openWithFallback(html, { message: `<p id="m" hidden>Failed ${RETRY}</p>` })

  /** Each kind of field starts as "a", and can be set to "b" and "c". */
  const byValue = { get: (page) => page.find('#f').value, set: (page, value) => (page.find('#f').value = value) }
  const radio = (value, more) => `<input type="radio" name="f" value="${value}" ${more}>`
  const FIELDS = {
    'a text field': { ...byValue, html: `<input id="f" name="f" value="a" ${SAVES}>` },
    'a textarea': { ...byValue, html: `<textarea id="f" name="f" ${SAVES}>a</textarea>` },
    'a select': {
      ...byValue,
      html: `<select id="f" name="f" ${SAVES}><option>b</option><option selected>a</option><option>c</option></select>`,
    },
    'a group of radios': {
      html: `<form id="f" ${SAVES.replace('this', '#first')}>${radio('a', 'id="first" checked')}${radio('b')}${radio('c')}</form>
        <form>${radio('other', 'checked')}</form>`,
      get: (page) => [...page.document.querySelectorAll('#f input')].find(({ checked }) => checked).value,
      set: (page, value) => (page.find(`[value=${value}]`).checked = true),
    },
  }

  const change = (page) => page.find('#f').dispatchEvent(new page.window.Event('change', { bubbles: true }))

  async function save(page, reply) {
    await page.willReply(reply)
    change(page)
    await page.idle()
  }

  for (const [kind, { html, get, set }] of Object.entries(FIELDS)) {
    it(`takes ${kind} back to what the server last accepted, and a retry sends what it refused`, async () => {
      const page = await open(html)
      const states = []
      for (const [value, reply] of [
        ['b', 500],
        ['b', 204],
        ['c', 503],
      ]) {
        set(page, value)
        await save(page, reply)
        states.push(get(page))
      }
      await page.request(200, '#retry')
      expect([...states, get(page)]).to.eql(['a', 'b', 'b', 'c'])
      expect(await page.received()).to.eql(['b', 'b', 'c', 'c'].map((value) => `POST /r f=${value}`))
    })
  }

  it('takes back a tick with no event, and puts it back for a retry', async () => {
    const page = await open(`<input id="go" type="checkbox" name="done" ${SAVES}>`)
    let changes = 0
    page.on('change', () => changes++)
    await page.request(DROP)
    expect([page.find('#go').checked, changes]).to.eql([false, 1])
    await page.request(204, '#retry')
    expect([page.find('#go').checked, changes, (await page.received()).at(-1)]).to.eql([true, 1, 'POST /r done=on'])
  })

  const { html: TEXT, get, set } = FIELDS['a text field']

  it('leaves what the person has changed since the request left', async () => {
    const page = await open(TEXT)
    set(page, 'b')
    change(page)
    set(page, 'c')
    await page.answerHeld(500)
    await page.idle()
    expect(get(page)).to.equal('c')
  })

  it('does not retry over what the user has typed since the error', async () => {
    const page = await open(TEXT)
    set(page, 'b')
    await save(page, 500)
    set(page, 'c')
    await page.request(200, '#retry')
    expect([get(page), await page.received()]).to.eql(['c', ['POST /r f=b']])
  })

  for (const [edit, expected] of [
    [null, 'b'],
    ['c', 'c'],
  ]) {
    it(`shows ${edit ? 'a newer edit' : 'what the server has'} when a request that overlapped the error saves it`, async () => {
      const other = '<button id="go" hx-post="/other" hx-include="#f" hx-swap="none" hx-reset-error="#f"></button>'
      const page = await open(TEXT + other)
      set(page, 'b')
      await page.start('#go', '/other')
      await page.willReply({ fault: 'hang' }, '/r')
      change(page)
      await until(() => page.seen.inFlight.size === 2)
      await page.finish(500)
      expect(get(page)).to.equal('a')
      if (edit) set(page, edit)
      await page.finish(204, '/other')
      expect(get(page)).to.equal(expected)
    })
  }

  it('gives a field its default after a success, and later errors go back to that', async () => {
    const page = await open(TEXT.replace('<input', '<input hx-reset-201="this"'))
    const states = []
    for (const reply of [200, 201, 500]) {
      set(page, `typed for ${reply}`)
      await save(page, reply)
      states.push(get(page))
    }
    expect(states).to.eql(['typed for 200', 'a', 'a'])
  })

  it('offers no retry once the field has left the page', async () => {
    const page = await open(
      '<form hx-post="/r" hx-swap="none" hx-reset-error="#f"><input id="f" name="f"><button id="go"></button></form>',
    )
    set(page, 'b')
    await page.request(500)
    page.find('#f').remove()
    await page.drawn()
    await page.request(200, '#retry')
    expect(await page.received()).to.eql(['POST /r f=b'])
  })

  it('takes back a field that came while the request was on its way', async () => {
    const page = await open('<button id="go" hx-post="/r" hx-swap="none" hx-reset-error="#f"></button>')
    await page.start()
    page.find('#a').innerHTML = '<input id="f" value="a">'
    set(page, 'b')
    await page.finish(500)
    expect(get(page)).to.equal('a')
    await page.request(200, '#retry')
    expect(get(page)).to.equal('a')
  })

  it('leaves a chosen file', async () => {
    const page = await open(`<input id="f" type="file" name="f" ${SAVES}>`)
    const transfer = new page.window.DataTransfer()
    transfer.items.add(new page.window.File(['x'], 'x.txt'))
    page.find('#f').files = transfer.files
    await save(page, 500)
    expect([page.shows(), page.find('#f').files.length]).to.eql([true, 1])
  })
})
