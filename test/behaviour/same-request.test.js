import { expect } from 'chai'
import { describeOnCores, EXTENSION, GARBLE, go, LITE, pause, RETRY, until } from '../support/page.js'
import { morphable, openWithRetry } from '../support/sequences.js'

describeOnCores('a retry is the same request or none', (core) => {
  const open = (html, options) => openWithRetry(core, html, options)
  const QUIET = 'hx-swap="none"'

  /** Neither the button nor `retry()` may send anything. */
  async function expectNoRetry(page, change = () => {}, source = '.go') {
    let retry
    page.on('response-targets:fallback', ({ detail }) => ({ retry } = detail))
    await page.request(503, source)
    await change()
    await page.drawn()
    expect([page.shows(), page.shows('#retry'), await page.retry()]).to.eql([true, false, []])
    const sent = await page.received()
    retry()
    await page.idle()
    expect(await page.received()).to.eql(sent)
  }

  const form = (inside, more = '') => `<form hx-post="/r" ${QUIET} ${more}>${inside}</form>`
  const GO = '<button class="go"></button>'
  const ROWS = {
    address: (id) => `<button class="go" hx-delete="/r?id=${id}" ${QUIET}></button>`,
    'hx-vals': (id) => `<button class="go" hx-post="/r" hx-vals='{"id": ${id}}' ${QUIET}></button>`,
    'inherited hx-vals': (id) =>
      `<b hx-vals${core.major === 4 ? ':inherited' : ''}='{"id": ${id}}'><button class="go" hx-post="/r" ${QUIET}></button></b>`,
    'hidden field': (id) => form(`<input type="hidden" name="row" value="${id}">${GO}`),
    'read-only field': (id) => form(`<input readonly name="row" value="${id}">${GO}`),
    'name of a field': (id) => form(`<input name="title-${id}">${GO}`),
    'submit button': (id) => form(`<button class="go" name="delete" value="${id}"></button>`),
    'included field': (id) =>
      `<input type="hidden" name="row" value="${id}"><button class="go" hx-post="/r" hx-include="previous input" ${QUIET}></button>`,
    'checkbox value': (id) => form(`<input type="checkbox" name="row" value="${id}" checked>${GO}`),
    formaction: (id) => form(`<button class="go" formaction="/r?id=${id}"></button>`),
  }

  for (const [part, rowOf] of Object.entries(ROWS)) {
    // happy-dom does not morph an attribute that has a colon.
    const test = rowOf(1).includes(':inherited') ? core.itInBrowser : it
    const rows = (...ids) => ids.map((id) => `<div>${rowOf(id)}</div>`).join('')

    test(`ends when a morph gives the source another record's ${part}`, async () => {
      const page = await open(morphable(core, rows(1, 2)))
      await expectNoRetry(page, () => page.morphTo(rows(7, 1, 2)))
    })

    test(`outlives a morph that leaves the ${part} alone`, async () => {
      const page = await open(morphable(core, rows(1, 2)))
      await page.request(503, '.go')
      const [first] = await page.received()
      await page.morphTo(rows(1, 7))
      expect(await page.retry()).to.eql([first])
    })
  }

  it("ends for a template's button too", async () => {
    const rules = 'hx-target-error="#a" hx-template-error="#t" hx-swap-error="innerHTML"'
    const html = `<div ${rules}>${morphable(core, ROWS.address(1))}</div><template id="t">${RETRY}</template>`
    const page = await open(html, { message: '<p id="m" hidden></p>' })
    await page.request(503, '.go')
    expect(page.shows('#retry')).to.equal(true)
    await page.morphTo(ROWS.address(7))
    expect([page.shows('#retry'), await page.retry()]).to.eql([false, []])
  })

  it('ends when a script writes to a hidden field, but not to a CSRF token', async () => {
    const page = await open(form(`<input type="hidden" name="body"><input type="hidden" name="X_Csrf" value="1">${GO}`))
    await page.request(503, '.go')
    page.find('[name=X_Csrf]').value = '2'
    expect(await page.retry(503)).to.eql(['POST /r body=&X_Csrf=2'])
    await expectNoRetry(page, () => (page.find('[name=body]').value = 'edited'))
  })

  it('goes to its first URL when a relative path has come to lead elsewhere', async () => {
    const page = await open(`<button class="go" hx-post="r" ${QUIET}></button>`)
    await page.request(503, '.go')
    page.window.history.replaceState(null, '', '/other/page')
    expect(await page.retry()).to.eql(['POST /r'])
  })

  core.itInBrowser('has the first values of a js: expression that reads the event', async () => {
    const page = await open(
      `<p hx-post="/r" hx-vals="js:{n: event.target.dataset.n}" ${QUIET}><i class="go" data-n="5"></i></p>`,
    )
    await page.request(503, '.go')
    page.find('.go').dataset.n = '7'
    expect([await page.retry(), page.window.event]).to.eql([['POST /r n=5'], undefined])
  })

  it('is none once the page has reset the form', async () => {
    const page = await open(form(`<input name="a">${GO}`))
    await page.type('input', 'typed')
    await page.request(503, '.go')
    page.find('form').reset()
    expect(await page.retry()).to.eql([])
  })

  describe('when fields come and go', () => {
    const FIELDS = '<input name="a" value="1"><input id="f" name="f" value="2">'
    const add = (html) => (page) => page.find('form').insertAdjacentHTML('beforeend', html)
    const replaceBy = (html) => (page) => (page.find('#f').outerHTML = html)

    for (const [what, change] of Object.entries({
      'a field is added': add('<p><input name="b" value="3"></p>'),
      'a field is removed': (page) => page.find('#f').remove(),
      'a field is replaced by one with another value': replaceBy('<input name="f" value="3">'),
    })) {
      it(`ends when ${what}`, async () => {
        const page = await open(form(FIELDS + GO))
        await expectNoRetry(page, () => change(page))
      })
    }

    for (const [what, change] of Object.entries({
      'a field is replaced by one with the same value': replaceBy('<input name="f" value="2">'),
      'an unchecked box is added': add('<input type="checkbox" name="b">'),
      'a field becomes read-only': (page) => (page.find('#f').readOnly = true),
      'a data attribute changes': (page) => (page.find('form').dataset.rowId = '7'),
      'the submit button, which has no name, is replaced': (page) => (page.find('.go').outerHTML = '<button></button>'),
    })) {
      it(`goes on when ${what}`, async () => {
        const page = await open(form(FIELDS + GO))
        await page.request(503, '.go')
        change(page)
        expect(await page.retry()).to.eql(['POST /r a=1&f=2'])
      })
    }

    it('goes on when a field that hx-params leaves out changes, or another is added', async () => {
      const page = await open(form(`<input name="a" value="1"><input type="hidden" id="f" name="f">${GO}`))
      const leaveOut = (values) => ['f', 'b'].forEach((name) => values.delete?.(name) ?? delete values[name])
      page.on('htmx:configRequest', ({ detail }) => leaveOut(detail.parameters))
      page.on('htmx:config:request', ({ detail }) => leaveOut(detail.ctx.request.body))
      await page.request(503, '.go')
      page.find('#f').value = '7'
      add('<input name="b" value="3">')(page)
      expect(await page.retry()).to.eql(['POST /r a=1'])
    })

    it('ends when the hidden fields of a sorted list change places', async () => {
      const page = await open(
        form(`<input type="hidden" name="n" value="1"><input type="hidden" name="n" value="2">${GO}`),
      )
      await expectNoRetry(page, () => page.find('form').append(page.find('input')))
    })
  })

  describe('when only the request itself shows a difference', () => {
    const computed = (value) => `<i class="go" hx-post="/r" hx-vals="js:{id: ${value}}" ${QUIET}></i>`

    /** The button stays until it is pressed, sends nothing, and then goes. No handler hears of the retry. */
    async function expectRefusal(page, change) {
      await page.request(503, '.go')
      await change()
      let heard = 0
      for (const name of ['htmx:beforeRequest', 'htmx:before:request']) page.on(name, () => heard++)
      expect([await page.retry(), heard, page.shows(), page.shows('#retry')]).to.eql([[], 0, true, false])
    }

    /** Calls the listener with the values of each request, and the object that has its URL. */
    function onConfig(page, listener, audience = page.window) {
      audience.addEventListener('htmx:configRequest', ({ detail }) =>
        listener({ set: (name, value) => (detail.parameters[name] = value), append: (more) => (detail.path += more) }),
      )
      audience.addEventListener('htmx:config:request', ({ detail: { ctx } }) =>
        listener({
          set: (name, value) => ctx.request.body.set(name, value),
          append: (more) => (ctx.request.action += more),
        }),
      )
    }

    it('sends the first value of a field that is now disabled', async () => {
      const page = await open(form(`<input name="a" value="1">${GO}`))
      await expectFirst(page, () => (page.find('input').disabled = true))
    })

    it('sends nothing for a read-only field that a script has set', async () => {
      const page = await open(form(`<input readonly name="a" value="1">${GO}`))
      await expectRefusal(page, () => (page.find('input').value = '7'))
    })

    it('goes to the first URL that a listener built', async () => {
      const page = await open(form(GO))
      let id = 1
      onConfig(page, ({ append }) => append(`?id=${id}`))
      await expectFirst(page, () => (id = 7))
    })

    for (const [action, act] of Object.entries({
      click: (page) => page.find('#a').click(),
      key: (page) => page.find('#a').dispatchEvent(new page.window.KeyboardEvent('keydown', { key: 'ArrowDown' })),
    })) {
      it(`sends a listener's first value, which a ${action} has changed`, async () => {
        const page = await open(form(GO))
        let id = '1'
        onConfig(page, ({ set }) => set('id', id))
        await expectFirst(page, () => {
          id = '7'
          act(page)
        })
      })
    }

    async function expectFirst(page, change) {
      await page.request(503, '.go')
      const first = await page.received()
      change()
      expect(await page.retry()).to.eql(first)
    }

    it('sends the first js: value though a data attribute that it reads has changed', async () => {
      const page = await open(`<p id="row" data-key="1">${computed("document.querySelector('#row').dataset.key")}</p>`)
      await expectFirst(page, () => (page.find('#row').dataset.key = '7'))
    })

    it('sends the first js: value though it has become empty', async () => {
      const page = await open(`<input id="f" value="hello">${computed("document.querySelector('#f').value")}`)
      await expectFirst(page, () => (page.find('#f').value = ''))
    })

    for (const [what, first, second] of [
      ['stopped', '1', ''],
      ['begun', '', '1'],
    ]) {
      it(`sends the first values though a listener has ${what} adding one`, async () => {
        const page = await open(form(GO))
        let id = first
        onConfig(page, ({ set }) => id && set('id', id))
        await expectFirst(page, () => (id = second))
      })
    }

    it('sends nothing for hx-vals that bring another id beside a token', async () => {
      const page = await open(`<i class="go" hx-post="/r" hx-vals='{"id": 1, "_token": "a"}' ${QUIET}></i>`)
      await expectRefusal(page, () => page.find('.go').setAttribute('hx-vals', '{"id": 7, "_token": "b"}'))
    })

    it('sends a new token in hx-vals', async () => {
      const page = await open(form(`<input name="a">${GO}`, `hx-vals='{"_token": "a"}'`))
      await page.request(503, '.go')
      page.find('form').setAttribute('hx-vals', '{"_token": "b"}')
      expect(await page.retry()).to.eql(['POST /r a=&_token=b'])
    })

    it("sends a computed value after keys and clicks in the message, and from a toast's own button", async () => {
      const page = await open(computed('window.n = (window.n || 0) + 1'))
      page.on('response-targets:fallback', ({ detail }) => (page.find('#a').onclick = detail.retry))
      await page.request(503, '.go')
      page.find('#a').dispatchEvent(new page.window.KeyboardEvent('keydown', { key: 'Tab' }))
      page.find('#why').click()
      expect([await page.retry(503), await page.retry(200, '#a')]).to.eql([['POST /r id=1'], ['POST /r id=1']])
    })

    it('stays a GET if a listener would turn it into a POST', async () => {
      const page = await open(`<i class="go" hx-get="/r" ${QUIET}></i>`)
      await expectFirst(page, () => {
        page.on('htmx:configRequest', ({ detail }) => (detail.verb = 'post'))
        page.on('htmx:config:request', ({ detail }) => (detail.ctx.request.method = 'POST'))
      })
    })

    it('moves the focus back from a button that it hides', async () => {
      const page = await open(form(`<input readonly name="a" value="1">${GO}`))
      await expectRefusal(page, () => {
        page.find('#retry').focus()
        page.find('input').value = '7'
      })
      expect(page.document.activeElement).to.equal(page.find('.go'))
    })

    if (core.major === 4) {
      it('still compares when a listener stops the event, or makes the body a string', async () => {
        const page = await open(form(`<input readonly name="a" value="1">${GO}`))
        page.on('htmx:config:request', (event) => event.stopPropagation())
        await expectRefusal(page, () => (page.find('input').value = '7'))
        const other = await open(form(`<input readonly name="a" value="1">${GO}`))
        other.on('htmx:config:request', ({ detail: { ctx } }) => (ctx.request.body = `a=${ctx.request.body.get('a')}`))
        await expectRefusal(other, () => (other.find('input').value = '7'))
      })
    }
  })

  it('sends a GET as the page now stands, unless it has other hx-vals', async () => {
    const page = await open(`<i class="go" hx-get="/r" hx-vals="js:{page: window.n}" ${QUIET}></i>`)
    page.window.n = 1
    await page.request(503, '.go')
    page.window.n = 2
    expect(await page.retry(503)).to.eql(['GET /r?page=2'])
    page.find('.go').setAttribute('hx-vals', '{"page": 3}')
    expect(await page.retry()).to.eql([])
  })

  it('keeps nested values that htmx.ajax was given', async () => {
    const page = await open('')
    const values = { ids: [1], filter: { open: true } }
    await page.willReply(503)
    await page.htmx.ajax('POST', '/r', { target: '#a', values })
    await page.idle()
    const sent = await page.received()
    values.ids.push(7)
    values.filter.open = false
    expect(await page.retry()).to.eql(sent)
  })

  it('keeps the values that htmx.ajax was given, though the page uses its object again', async () => {
    const page = await open('')
    const values = { id: 1 }
    await page.willReply(503)
    await page.htmx.ajax('POST', '/r', { target: '#a', values })
    await page.idle()
    values.id = 7
    expect(await page.retry()).to.eql(['POST /r id=1'])
  })

  if (core.major === 2) {
    it('keeps a FormData that htmx.ajax was given', async () => {
      const page = await open('')
      const values = new page.window.FormData()
      values.append('n', '1')
      await page.willReply(503)
      await page.htmx.ajax('POST', '/r', { target: '#a', values })
      await page.idle()
      values.set('n', '7')
      expect(await page.retry()).to.eql(['POST /r n=1'])
    })
  }

  it("ends when a script changes an ancestor's hx-vals", async () => {
    const page = await open(ROWS['inherited hx-vals'](1))
    const [name] = page.find('b').getAttributeNames()
    await expectNoRetry(page, () => {
      page.find('b').removeAttribute(name)
      page.find('b').setAttribute(name, '{"id": 7}')
    })
  })

  it('is on offer under an hx-include that htmx has not used', async () => {
    const page = await open(`<p hx-include="p[" hx-disinherit="hx-include">${go()}</p>`, {
      config: { implicitInheritance: true },
    })
    page.find('#go').setAttribute('hx-include', '#a')
    await page.request(503)
    expect(await page.retry()).to.eql(['GET /r'])
    page.find('#go').outerHTML = '<i id="go" hx-post="/r" hx-include="#a" hx-swap="none"></i>'
    page.htmx.process(page.find('#go'))
    await page.request(503)
    expect(await page.retry()).to.eql(['POST /r'])
  })

  it('is none for a retry() whose element has left the page', async () => {
    const page = await open(form(GO))
    await expectNoRetry(page, () => page.find('form').remove())
  })

  describe('after a redirect', () => {
    async function sentAgain(verb, location) {
      const config = { responseTargetLoginUrl: '/login' }
      const page = await open(`<button id="go" hx-${verb}="/r" ${QUIET}></button>`, { config })
      await page.willReply(location === '/login' ? 200 : 502, location)
      await page.request({ status: 303, headers: { location } })
      expect(page.shows()).to.equal(true)
      return page.retry()
    }

    it('a write is not repeated', async () => expect(await sentAgain('post', '/orders/7')).to.eql([]))
    it('a GET is', async () => expect(await sentAgain('get', '/orders/7')).to.eql(['GET /r']))
    it('so is a write that met the login page', async () =>
      expect(await sentAgain('post', '/login')).to.eql(['POST /r']))
  })

  describe('while a confirmation waits', () => {
    const DRAFT =
      form('<input type="hidden" name="row" value="1"><button id="go" name="as" value="draft"></button>') +
      `<i id="read" hx-get="/read" ${QUIET}></i>`

    async function pressAndWait(options, alsoFailing) {
      const page = await open(core.major === 4 ? DRAFT.replace('<form', '<form hx-confirm="Sure?"') : DRAFT, options)
      page.window.confirm = () => true
      await page.request(503)
      if (alsoFailing) await page.request(503, alsoFailing)
      let issueRequest
      page.on('htmx:confirm', (event) => {
        if (event.target.id === 'read') return
        event.preventDefault()
        ;({ issueRequest } = event.detail)
      })
      await page.request(200, '#retry')
      await until(() => issueRequest)
      async function confirm() {
        issueRequest(true)
        await page.drawn()
        await page.idle()
        return (await page.received()).slice(1)
      }
      return { page, confirm }
    }

    it('it keeps the submit button', async () => {
      expect(await (await pressAndWait()).confirm()).to.eql(['POST /r row=1&as=draft'])
    })

    it('the other failures follow once it has worked', async () => {
      const { page, confirm } = await pressAndWait({}, '#read')
      await confirm()
      await until(() => !page.shows())
      expect((await page.received()).at(-1)).to.equal('GET /read')
    })

    it('a failed connection afterwards throws nothing', async () => {
      const { page, confirm } = await pressAndWait()
      await page.willReply(GARBLE)
      expect([(await confirm()).length, page.shows('#retry'), [...page.seen.thrown]]).to.eql([1, true, []])
    })

    for (const builds of [[EXTENSION], [LITE, EXTENSION]]) {
      it(`it is dropped if the record changes, with ${builds.length} builds loaded`, async () => {
        const { page, confirm } = await pressAndWait({ scripts: [core.script, ...builds] })
        page.find('input').value = '7'
        expect(await confirm()).to.eql([])
      })
    }
  })

  it('is dropped if the record changes while it waits in a queue', async () => {
    const sync = 'hx-sync="#b:queue all"'
    const page = await open(`<i id="slow" hx-get="/slow" ${sync} ${QUIET}></i>
      ${form(`<input type="hidden" name="row" value="1">${GO}`, sync)}`)
    await page.start('#slow', '/slow')
    await page.finish(200, '/slow')
    await page.request(503, '.go')
    await page.willReply({ fault: 'hang' }, '/slow')
    page.htmx.ajax('GET', '/slow', { source: '#slow' })
    page.find('#retry').click()
    await pause(10)
    page.find('input').value = '7'
    await page.answerHeld(200, '/slow')
    await page.idle()
    expect((await page.received()).filter((line) => line.startsWith('POST'))).to.eql(['POST /r row=1'])
  })
})
