import { expect } from 'chai'
import { describeOnCores, EXTENSION, go, LITE, pause, RETRY, until } from '../support/page.js'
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
    await pause()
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
    'data-id': (id) => `<b data-row-id="${id}"><button class="go" hx-post="/r" ${QUIET}></button></b>`,
  }

  for (const [part, rowOf] of Object.entries(ROWS)) {
    // happy-dom does not morph an attribute that has a colon.
    if (rowOf(1).includes(':inherited') && !core.inBrowser) continue
    const rows = (...ids) => ids.map((id) => `<div>${rowOf(id)}</div>`).join('')

    it(`ends when a morph gives the source another record's ${part}`, async () => {
      const page = await open(morphable(core, rows(1, 2)))
      await expectNoRetry(page, () => page.morphTo(rows(7, 1, 2)))
    })

    it(`outlives a morph that leaves the ${part} alone`, async () => {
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

  it('ends when a relative path has come to lead elsewhere', async () => {
    const page = await open(`<button class="go" hx-post="r" ${QUIET}></button>`)
    await page.request(503, '.go')
    page.window.history.replaceState(null, '', '/other/page')
    expect(await page.retry()).to.eql([])
  })

  it('is none for values that read the event, while other computed values may differ', async () => {
    const source = (value) => `<i class="go" data-n="5" hx-post="/r" hx-vals="js:{n: ${value}}" ${QUIET}></i>`
    await expectNoRetry(await open(source('typeof event')))
    const page = await open(source('window.n = (window.n || 0) + 1'))
    await page.request(503, '.go')
    expect(await page.retry()).to.eql(['POST /r n=2'])
  })

  it('is none once the error, or the page, has reset the form', async () => {
    await expectNoRetry(await open(form(`<input name="a">${GO}`, 'hx-reset-error="this"')))
    const page = await open(form(`<input name="a">${GO}`))
    await page.request(503, '.go')
    page.find('form').reset()
    expect(await page.retry()).to.eql([])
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
    const DRAFT = form('<input type="hidden" name="row" value="1"><button id="go" name="as" value="draft"></button>')

    async function pressAndWait(options) {
      const page = await open(core.major === 4 ? DRAFT.replace('<form', '<form hx-confirm="Sure?"') : DRAFT, options)
      page.window.confirm = () => true
      await page.request(503)
      let issueRequest
      page.on('htmx:confirm', (event) => {
        event.preventDefault()
        ;({ issueRequest } = event.detail)
      })
      await page.request(200, '#retry')
      await until(() => issueRequest)
      async function confirm() {
        issueRequest(true)
        await pause()
        await page.idle()
        return (await page.received()).slice(1)
      }
      return { page, confirm }
    }

    it('it keeps the submit button', async () => {
      expect(await (await pressAndWait()).confirm()).to.eql(['POST /r row=1&as=draft'])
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
