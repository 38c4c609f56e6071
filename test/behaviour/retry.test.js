import { expect } from 'chai'
import { describeOnCores, DROP, go, RETRY, until } from '../support/page.js'
import { retry } from '../support/sequences.js'

describeOnCores('trying again', (core) => {
  const message = `<p id="m" hidden>Failed ${RETRY}</p>`
  const open = (html, options) => core.openWithFallback(html, { message, ...options })
  const FORM = `<form hx-post="/r" hx-target="#ok"><input name="name" value="first">
    <button name="as" value="final">publish</button><button id="go" name="as" value="draft">save</button></form>`
  const source = (id, verb = 'get') => `<button id="${id}" hx-${verb}="/${id}" hx-swap="none"></button>`

  for (const failure of [503, DROP]) {
    it(`sends a form again, with the same button, after ${JSON.stringify(failure)}`, async () => {
      const page = await open(FORM)
      await page.request(failure)
      page.find('form').dispatchEvent(new page.window.Event('focusout'))
      expect(await retry(page)).to.eql(['POST /r name=first&as=draft'])
      expect([page.changed, page.shows()]).to.eql([{ ok: 'R' }, false])
    })
  }

  it('can be tried again and again, and each try takes the rules', async () => {
    const page = await open(go('hx-target-422="#a" hx-vals=\'{"q": "1"}\''))
    await page.request(500)
    for (const reply of [502, 503, 422]) expect(await retry(page, reply)).to.eql(['GET /r?q=1'])
    expect([page.changed, page.shows()]).to.eql([{ a: 'R' }, false])
  })

  for (const trigger of ['load', 'tick once']) {
    it(`works for the trigger ${trigger}`, async () => {
      const page = await open('')
      await page.willReply(500)
      page.find('#b').innerHTML = `<i hx-get="/r" hx-trigger="${trigger}" hx-target="#ok"></i>`
      page.htmx.process(page.find('#b'))
      page.htmx.trigger('#b i', 'tick')
      await until(() => page.shows())
      await page.idle()
      expect([await retry(page), page.text('#ok'), page.shows()]).to.eql([['GET /r'], 'R', false])
    })
  }

  it('keeps the options of htmx.ajax, until its target has left', async () => {
    const page = await open('')
    async function fail() {
      await page.willReply(500)
      await page.htmx.ajax('POST', '/r', { target: '#a', swap: 'beforeend', values: { n: 1 } })
      await page.idle()
    }
    await fail()
    expect([await retry(page), page.changed]).to.eql([['POST /r n=1'], { a: '-R' }])
    await fail()
    page.find('#a').remove()
    await page.drawn()
    expect(page.shows('#retry')).to.equal(false)
  })

  if (core.major === 4) {
    it('keeps the request option of htmx.ajax', async () => {
      const page = await open('')
      await page.willReply(500)
      await page.htmx.ajax('GET', '/r', { target: '#a', request: { headers: { 'X-Mine': '1' } } })
      await page.idle()
      let sent
      page.on('htmx:before:request', ({ detail }) => (sent = detail.ctx.request.headers['X-Mine']))
      expect([await retry(page), sent]).to.eql([['GET /r'], '1'])
    })
  }

  it('navigates for a boosted link', async () => {
    const page = await open('<a id="go" href="/r?p=2" hx-boost="true" hx-target="#ok">go</a>')
    await page.request(502)
    expect(page.path).to.equal('/page')
    expect([await retry(page), page.path, page.changed]).to.eql([['GET /r?p=2'], '/r', { ok: 'R' }])
  })

  it("lets a page's listener change the path once, and not twice", async () => {
    const page = await open(go())
    page.on('htmx:configRequest', ({ detail }) => (detail.path = `/api${detail.path}`))
    page.on('htmx:config:request', ({ detail: { ctx } }) => (ctx.request.action = `/api${ctx.request.action}`))
    await page.request(500)
    expect(await retry(page)).to.eql(['GET /api/r'])
  })

  it('asks hx-confirm again, and still works after a no', async () => {
    const page = await open(go('hx-confirm="Sure?"'))
    const answers = [true, false, true]
    page.window.confirm = () => answers.shift()
    await page.request(500)
    expect([await retry(page), await retry(page), answers]).to.eql([[], ['GET /r'], []])
  })

  it("repeats each source's GET, and of two buttons side by side only the later", async () => {
    const page = await open(source('one') + source('two') + source('old', 'post') + source('new', 'put'))
    for (const id of ['#one', '#two', '#one', '#old', '#new']) await page.request(500, id)
    expect((await retry(page)).sort()).to.eql(['GET /one', 'GET /two', 'PUT /new'])
  })

  it('does not go back to an older write when the latest has left the page', async () => {
    const page = await open(source('old', 'post') + source('new', 'post'))
    for (const id of ['#old', '#new']) await page.request(500, id)
    page.find('#new').remove()
    await page.drawn()
    expect([page.shows(), page.shows('#retry'), await retry(page)]).to.eql([true, false, []])
  })

  it('does not repeat a write from before the message was dismissed', async () => {
    const page = await open(source('old', 'post') + source('read'))
    await page.request(500, '#old')
    page.find('#m').hidden = true
    await page.request(500, '#read')
    expect(await retry(page)).to.eql(['GET /read'])
  })

  it('sends once for a double click, and not while the source is sending', async () => {
    const page = await open(FORM)
    await page.request(500)
    await page.start('#retry')
    page.find('#retry').click()
    await page.finish(500)
    page.find('#retry').dispatchEvent(new page.window.MouseEvent('click', { bubbles: true, detail: 2 }))
    await page.idle()
    await page.start()
    page.find('#retry').click()
    await page.finish(200)
    expect(await page.received()).to.have.length(3)
  })

  it('still works after a try that was aborted', async () => {
    const page = await open(go())
    await page.request(500)
    await page.start('#retry')
    page.htmx.trigger('#go', 'htmx:abort')
    await page.idle()
    expect(await retry(page)).to.eql(['GET /r'])
  })

  it('works for a request that was sent before the extension had loaded', async () => {
    const page = await open(go(), { scripts: [core.script] })
    await page.start()
    await page.load(core.extension)
    await page.finish(500)
    expect([await retry(page), page.changed]).to.eql([['GET /r'], { ok: 'R' }])
  })

  it('still works when the element that was clicked has left its source', async () => {
    const page = await open('<div hx-get="/r" hx-target="#ok"><i id="go"></i></div>')
    await page.request(500)
    page.find('#go').remove()
    await page.drawn()
    expect(await retry(page)).to.eql(['GET /r'])
  })

  it('submits no form and sets off no source that it stands in, and elsewhere does nothing', async () => {
    const stray = '<button id="stray" data-hx-response-retry></button>'
    const page = await open(`${go()}<form hx-post="/form"><div hx-get="/div">${message}${stray}</div></form>`, {
      message: '',
    })
    await page.request(500)
    expect([await retry(page, 200, '#stray'), await retry(page)]).to.eql([[], ['GET /r']])
  })

  describe('in a template', () => {
    const TEMPLATE = `<template id="t">No. ${RETRY}</template>`

    it('each button repeats its own request', async () => {
      const panel = (id) =>
        `<div id="${id}" hx-get="/${id}" hx-target-error="this" hx-template-error="#t" hx-trigger="click"></div>`
      const page = await core.open(panel('one') + panel('two') + TEMPLATE)
      await page.request(500, '#one')
      await page.request(DROP, '#two')
      expect(await retry(page, 200, '#one button')).to.eql(['GET /one'])
      expect(await retry(page, 200, '#two button')).to.eql(['GET /two'])
      expect([page.text('#one'), page.text('#two')]).to.eql(['R', 'R'])
    })

    it('it is hidden once the source has succeeded, and for a response that is no error', async () => {
      const page = await core.open(go('hx-target-*="#a" hx-template-*="#t"') + TEMPLATE)
      const states = []
      for (const reply of [500, 200, 202]) {
        await page.request(reply)
        states.push(page.shows('#retry'))
      }
      expect(states).to.eql([true, false, false])
    })

    if (core.major < 4) {
      it('it is hidden when Back has restored a copy of it, whose request is gone', async () => {
        const page = await core.open(RETRY.replace('<button', '<button data-retry-ticket="0.5"'))
        page.htmx.trigger('body', 'htmx:historyRestore')
        expect(page.shows('#retry')).to.equal(false)
      })
    }

    it('it is hidden after a success too if the template went beside its target', async () => {
      const page = await core.open(
        go('hx-target-error="#a" hx-swap-error="afterend" hx-template-error="#t"') + TEMPLATE,
      )
      await page.request(500)
      expect(page.shows('#retry')).to.equal(true)
      await page.request(200)
      expect(page.shows('#retry')).to.equal(false)
    })

    it('it is hidden when the template takes the place of the source', async () => {
      const rules = 'hx-target-error="this" hx-swap-error="outerHTML" hx-template-error="#t"'
      const page = await core.open(go(rules) + TEMPLATE)
      await page.request(500)
      expect(page.shows('#retry')).to.equal(false)
    })
  })

  describe("from the fallback's event", () => {
    async function detailsAfter(page, ...replies) {
      const details = []
      page.on('response-targets:fallback', (event) => details.push(event.detail) && event.preventDefault())
      for (const reply of replies) await page.request(reply)
      return details
    }

    it('has the method and the headers, which are empty without a response', async () => {
      const details = await detailsAfter(await open(FORM), { status: 429, headers: { 'Retry-After': '3' } }, DROP)
      expect(details.map(({ method, headers }) => [method, headers.get('retry-after')])).to.eql([
        ['POST', '3'],
        ['POST', null],
      ])
    })

    it('repeats once, and never a request that a later one has replaced', async () => {
      const page = await open(FORM)
      const [older, latest] = await detailsAfter(page, 500, 503)
      await page.willReply(200)
      older.retry()
      await page.idle()
      expect(await page.received()).to.have.length(2)
      for (let time = 0; time < 2; time++) {
        latest.retry()
        latest.retry()
        await page.idle()
      }
      expect([(await page.received()).length, page.changed]).to.eql([3, { ok: 'R' }])
    })

    it('can be called while the event is being handled', async () => {
      const page = await open(go())
      let tries = 0
      page.on('response-targets:fallback', ({ detail }) => ++tries < 3 && detail.retry())
      await page.request(500)
      await until(() => tries === 3)
      await page.idle()
      expect([(await page.received()).length, page.shows()]).to.eql([3, true])
    })
  })
})
