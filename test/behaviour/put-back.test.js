import { expect } from 'chai'
import { describeOnCores, DROP, GARBLE, until } from '../support/page.js'
import { morphable, openWithRetry } from '../support/sequences.js'

describeOnCores('a retry after a field was emptied', (core) => {
  const EVENTS = {
    'as the request leaves': core.major === 4 ? 'htmx:before:request' : 'htmx:beforeRequest',
    'as it ends': core.major === 4 ? 'htmx:finally:request' : 'htmx:afterRequest',
  }
  const empty = (page) => (page.find('#f').value = '')

  async function open(fields = '<input id="f" name="say">', more = '') {
    const form = `<form hx-post="/r" hx-swap="none" ${more}>${fields}<button id="go"></button></form>`
    return openWithRetry(core, form)
  }

  /** A chat box with "hello" in it, which the handler empties at that moment. */
  async function openChat(when = 'as it ends', handler = empty) {
    const page = await open('<input id="f" name="say"><button id="cancel" type="reset"></button>')
    page.on(EVENTS[when], () => handler(page))
    await page.type('#f', 'hello')
    return page
  }

  for (const when of Object.keys(EVENTS)) {
    for (const [how, handler] of Object.entries({
      empties: empty,
      resets: (page) => page.find('form').reset(),
      'empties and announces': (page) => void page.type('#f', ''),
    })) {
      it(`sends the first value, try after try, when a handler ${how} it ${when}`, async () => {
        const page = await openChat(when, handler)
        await page.request(DROP)
        expect([await page.retry(503), await page.retry()]).to.eql([['POST /r say=hello'], ['POST /r say=hello']])
        expect([page.find('#f').value, page.shows()]).to.eql(['', false])
      })
    }

    it(`sends nothing, and keeps the next line, once the user types in a field that was emptied ${when}`, async () => {
      const page = await openChat(when)
      await page.request(503)
      await page.type('#f', 'are y')
      expect([page.shows('#retry'), await page.retry(), page.find('#f').value]).to.eql([false, [], 'are y'])
    })
  }

  it('sends nothing if the user typed the next line while the request was on its way', async () => {
    const page = await openChat('as the request leaves')
    await page.start()
    await page.type('#f', 'are y')
    await page.finish(503)
    expect(await page.retry()).to.eql([])
  })

  it('sends nothing if a timer emptied the field, whether or not the user has typed again', async () => {
    const page = await openChat('as it ends', () => {})
    await page.request(503)
    empty(page)
    expect(await page.retry()).to.eql([])
    await page.type('#f', 'are y')
    expect(await page.retry()).to.eql([])
  })

  it('sends nothing if the user emptied the field, even in flight', async () => {
    const page = await openChat('as it ends', () => {})
    await page.start()
    await page.type('#f', '')
    await page.finish(503)
    expect(await page.retry()).to.eql([])
  })

  // In a browser no script can make a trusted event.
  if (!core.inBrowser) {
    it('sends nothing if the user emptied the field at the very moment of the failure', async () => {
      const page = await openChat('as it ends', () => {
        empty(page)
        page
          .find('#f')
          .dispatchEvent(Object.assign(new page.window.Event('input', { bubbles: true }), { isTrusted: true }))
      })
      await page.request(503)
      expect(await page.retry()).to.eql([])
    })
  }

  it('sends nothing after a Cancel button has reset the form, even in flight', async () => {
    const page = await openChat('as it ends', () => {})
    await page.start()
    page.find('#cancel').click()
    await page.finish(503)
    expect([page.shows('#retry'), await page.retry()]).to.eql([false, []])
  })

  it('sends nothing after a morph has put the saved text in place of the typed one', async () => {
    const form =
      '<form hx-post="/r" hx-swap="none"><input id="f" name="say" value="saved"><button id="go"></button></form>'
    const page = await openWithRetry(core, morphable(core, form))
    await page.type('#f', 'typed')
    await page.request(503)
    await page.morphTo(form.replace('saved', 'newer'))
    expect([page.find('#f').value, await page.retry()]).to.eql(['newer', []])
  })

  it('leaves the text in its box if the user says no to the confirmation', async () => {
    const page = await open(undefined, 'hx-confirm="Sure?"')
    const answers = [true, false, true]
    page.window.confirm = () => answers.shift()
    page.on(EVENTS['as the request leaves'], () => empty(page))
    await page.type('#f', 'hello')
    await page.request(503)
    expect([await page.retry(), page.find('#f').value, await page.retry()]).to.eql([[], 'hello', []])
  })

  it('puts a file back', async () => {
    const page = await open(
      '<input id="f" type="file" name="photo"><input type="file" name="none">',
      'hx-encoding="multipart/form-data"',
    )
    const sent = []
    page.on(EVENTS['as the request leaves'], () => sent.push(page.find('#f').files[0]?.name))
    page.on(EVENTS['as it ends'], () => empty(page))
    page.chooseFile('#f', 'a.png')
    await page.request(503)
    const [request] = await page.retry()
    expect(sent).to.eql(['a.png', 'a.png'])
    if (core.inBrowser) expect(request).to.include('CONTENT')
  })

  it('leaves the file that the user has chosen since, and sends nothing', async () => {
    const page = await open('<input id="f" type="file" name="photo">', 'hx-encoding="multipart/form-data"')
    page.chooseFile('#f', 'a.png')
    await page.request(503)
    page.chooseFile('#f', 'b.png')
    expect([(await page.retry()).length, page.find('#f').files[0].name]).to.eql([0, 'b.png'])
  })

  const KINDS = `<input type="checkbox" name="box"><select name="pick"><option>a</option><option>b</option></select>
    <input type="radio" name="dot" value="1" checked><input type="radio" name="dot" value="2">
    <input type="range" name="level"><input value="untouched">`

  for (const by of ['a handler', 'a rule']) {
    it(`puts back every kind of field after ${by} has reset the form`, async () => {
      const page = await open(KINDS, by === 'a rule' ? 'hx-reset-error="this"' : '')
      if (by === 'a handler') page.on(EVENTS['as it ends'], () => page.find('form').reset())
      for (const selector of ['[name=box]', '[value="2"]']) page.find(selector).click()
      await page.type('select', 'b')
      await page.type('[name=level]', '9')
      await page.request(503)
      expect(page.find('[name=box]').checked).to.equal(false)
      const [first] = await page.received()
      expect([await page.retry(), first.split(/[ &]/).sort().join()]).to.eql([
        [first],
        '/r,POST,box=on,dot=2,level=9,pick=b',
      ])
    })
  }

  it('keeps the submit button, though a handler moves the focus as the request leaves', async () => {
    const page = await open('<input id="f" name="say"><button id="draft" name="as" value="draft"></button>')
    page.on(EVENTS['as the request leaves'], () => page.find('#f').focus())
    page.find('#draft').focus()
    await page.request(503, '#draft')
    expect(await page.retry()).to.eql(['POST /r say=&as=draft'])
  })

  describe('a request that waits in a queue', () => {
    for (const failure of [503, GARBLE]) {
      it(`sends what the user entered, though ${JSON.stringify(failure)} has reset the field`, async () => {
        const page = await open(undefined, 'hx-reset-error="#f"')
        await page.type('#f', 'hello')
        await page.start()
        page.find('#go').click()
        await page.answerHeld(failure)
        await until(async () => (await page.received()).length === 2)
        await page.idle()
        await page.retry()
        expect(await page.received()).to.eql(Array(3).fill('POST /r say=hello'))
      })
    }

    it('sends what the user entered, though a handler has emptied the field', async () => {
      const page = await openChat()
      await page.start()
      page.find('#go').click()
      await page.answerHeld(503)
      await until(async () => (await page.received()).length === 2)
      await page.idle()
      expect(await page.received()).to.eql(Array(2).fill('POST /r say=hello'))
    })

    for (const [verb, expected] of [
      ['post', 'POST /other say=hello'],
      ['get', 'GET /other'],
    ]) {
      it(`behind another element of its form, a ${verb} sends "${expected}"`, async () => {
        const sync = 'hx-sync="#b:queue all"'
        const other = `<button type="button" id="other" hx-${verb}="/other" hx-swap="none" ${sync}></button>`
        const page = await open(`<input id="f" name="say">${other}`, `${sync} hx-reset-503="#f"`)
        await page.type('#f', 'hello')
        await page.start()
        page.find('#other').click()
        await page.answerHeld(503)
        await until(async () => (await page.received()).length === 2)
        await page.drawn()
        expect((await page.received())[1]).to.equal(expected)
        await page.answerHeld(204, '/other')
        await page.idle()
      })
    }
  })
})
