import { expect } from 'chai'
import { describeOnCores, DROP, pause, until } from '../support/page.js'
import { defineWidgets, openWithRetry } from '../support/sequences.js'

describeOnCores('a retry of a form that has not been edited', (core) => {
  const open = (html, options) => openWithRetry(core, html, options)
  const form = (inside, more = '') =>
    `<form hx-post="/r" hx-swap="none" ${more}>${inside}<button id="go"></button></form>`
  const computed = (values, more = 'hx-post="/r"') => `<i id="go" ${more} hx-vals="js:{${values}}" hx-swap="none"></i>`
  const DRAW = '(window.draws = (window.draws || 0) + 1)'

  for (const verb of ['post', 'delete']) {
    // happy-dom drops the body that htmx 1.9 gives a DELETE.
    const test = verb === 'delete' && core.major === 1 ? core.itInBrowser : it
    test(`sends the key that a ${verb} drew at first, try after try`, async () => {
      const page = await open(computed(`key: ${DRAW}`, `hx-${verb}="/r"`))
      await page.request(503)
      const first = await page.received()
      expect([first[0].endsWith('key=1'), await page.retry(503), await page.retry()]).to.eql([true, first, first])
    })
  }

  it('does not run click and submit handlers again', async () => {
    const page = await open(form('<input name="a" value="1">'))
    const heard = []
    for (const type of ['click', 'submit']) page.find('form').addEventListener(type, () => heard.push(type))
    await page.request(503)
    expect([await page.retry(), heard]).to.eql([['POST /r a=1'], ['click', 'submit']])
  })

  for (const [name, isFresh] of Object.entries({
    'form[_token]': true,
    'cf-turnstile-response': true,
    _wpnonce: true,
    'g-recaptcha-response': true,
    authenticity_token: true,
    __RequestVerificationToken: true,
    invite_token: false,
    token_id: false,
    annonce_id: false,
  })) {
    it(`sends the ${isFresh ? 'current' : 'first'} value of ${name}`, async () => {
      const page = await open(computed(`'${name}': ${DRAW}, z: 0`))
      await page.request(503)
      expect((await page.retry()).map(decodeURIComponent)).to.eql([`POST /r ${name}=${isFresh ? 2 : 1}&z=0`])
    })
  }

  it('leaves out a token that has gone, and adds one that has come', async () => {
    const page = await open(form('<input type="hidden" name="old_csrf" value="1"><input name="a" value="1">'))
    await page.request(503)
    page.find('input').name = 'new_csrf'
    expect(await page.retry()).to.eql(['POST /r a=1&new_csrf=1'])
  })

  for (const [name, isFresh] of Object.entries({
    'Idempotency-Key': false,
    'X-CSRFToken': true,
    Authorization: true,
  })) {
    it(`sends the ${isFresh ? 'current' : 'first'} ${name} header`, async () => {
      const page = await open(form(''))
      const sent = []
      const draw = (headers) => (headers[name] = `${sent.length}`)
      page.on('htmx:configRequest', ({ detail }) => draw(detail.headers))
      page.on('htmx:config:request', ({ detail }) => draw(detail.ctx.request.headers))
      page.on('htmx:beforeSend', ({ detail }) => sent.push({ ...detail.requestConfig.headers }))
      page.on('htmx:before:request', ({ detail }) => sent.push({ ...detail.ctx.request.headers }))
      await page.request(503)
      await page.retry()
      expect(sent[1]).to.eql({ ...sent[0], [name]: isFresh ? '1' : '0' })
    })
  }

  it('sends the first timestamp', async () => {
    const page = await open(computed('at: Date.now()'))
    await page.request(503)
    await pause(3)
    expect(await page.received()).to.eql(await page.retry())
  })

  for (const [what, change] of Object.entries({
    'sets a field to 1': (page) => (page.find('#n').value = '1'),
    'sets a field a moment later': (page) => page.window.queueMicrotask(() => (page.find('#n').value = '1')),
    'sets a field and announces that': (page) => void page.type('#n', '1', 'change'),
    'changes a hidden field': (page) => (page.find('#h').value = 'next'),
    'disables a field': (page) => (page.find('#n').disabled = true),
    'removes a field': (page) => page.find('#n')?.remove(),
  })) {
    for (const failure of [503, DROP]) {
      it(`sends the first values when a handler ${what} after ${JSON.stringify(failure)}`, async () => {
        const page = await open(form('<input id="n" name="n"><input id="h" type="hidden" name="h" value="first">'))
        page.on(core.major === 4 ? 'htmx:finally:request' : 'htmx:afterRequest', () => change(page))
        await page.type('#n', '5')
        await page.request(failure)
        await pause(2)
        expect(await page.retry()).to.eql(['POST /r n=5&h=first'])
      })
    }
  }

  it('is sent, try after try, though htmx disables its fields while it is on its way', async () => {
    const page = await open(
      form('<input id="n" name="n" value="5">', `${core.major === 4 ? 'hx-disable' : 'hx-disabled-elt'}="#n"`),
    )
    await page.request(503)
    expect([await page.retry(503), await page.retry(503)]).to.eql([['POST /r n=5'], ['POST /r n=5']])
  })

  describe('while the request is on its way', () => {
    async function sentAfter(change) {
      const page = await open(form('<input id="n" name="n"><input id="h" type="hidden" name="h" value="1">'))
      await page.type('#n', '5')
      await page.start()
      change(page)
      await page.finish(503)
      return page.retry()
    }

    it('a timer may empty a field', async () => {
      const empty = (page) => (page.find('#n').value = page.find('#h').value = '')
      expect(await sentAfter(empty)).to.eql(['POST /r n=5&h=1'])
    })

    it('a new hidden value is neither sent nor overwritten', async () => {
      let hidden
      expect(await sentAfter((page) => ((hidden = page.find('#h')).value = '7'))).to.eql(['POST /r n=5&h=1'])
      expect(hidden.value).to.equal('7')
    })

    it('an edit holds it back', async () => {
      expect(await sentAfter((page) => void page.type('#n', '6'))).to.eql([])
    })
  })

  it('sends what a widget held before the page emptied it, and does not validate that again', async () => {
    const page = await open(
      form(
        '<x-rating id="w" name="stars"></x-rating><input id="r" required>',
        'hx-vals="js:{given: document.querySelector(`#w`).value}"',
      ),
    )
    defineWidgets(page)
    page.find('#w').value = '5'
    await page.type('#r', 'x')
    page.onEnd(() => (page.find('#w').value = null))
    await page.request(503)
    const first = await page.received()
    expect([await page.retry(503), await page.retry(), page.find('form').noValidate]).to.eql([first, first, false])
    expect(first[0]).to.include('given=5')
  })

  it('sends what a widget outside any form held', async () => {
    const widgets = '<x-rating id="w" name="a"></x-rating><x-stars name="b"></x-stars>'
    const page = await open(
      widgets + computed('a: document.querySelector(`#w`).value', 'hx-post="/r" hx-include="[name]"'),
    )
    defineWidgets(page)
    page.onEnd(() => (page.find('#w').value = ''))
    await page.request(503)
    expect(await page.received()).to.eql(await page.retry())
  })

  it('copies values that have no prototype', async () => {
    const page = await open('')
    const filter = Object.assign(Object.create(null), { toString: () => 'all' })
    await page.willReply(503)
    await page.htmx.ajax('POST', '/r', { target: '#a', values: { filter } })
    await page.idle()
    expect(await page.received()).to.eql(await page.retry())
  })

  it('sends nothing, and leaves the element usable, if a js: value now throws', async () => {
    const page = await open(computed('id: window.chosen.id'))
    page.window.chosen = { id: 1 }
    await page.request(503)
    page.window.chosen = null
    expect([await page.retry(), page.shows(), page.shows('#retry')]).to.eql([[], true, false])
    page.window.chosen = { id: 2 }
    expect(await page.retry(200, '#go')).to.eql(['POST /r id=2'])
  })

  describe('for a value of htmx.ajax that is an instance of a class', () => {
    class Day {
      day = 2
      toString = () => `Jan${this.day}`
      toJSON = this.toString
    }

    async function failWith(due) {
      const page = await open('')
      await page.willReply(503)
      await page.htmx.ajax('POST', '/r', { target: '#a', values: { due } })
      await page.idle()
      return page
    }

    it('sends the same text', async () => {
      const page = await failWith(new Day())
      const first = await page.received()
      expect([first[0].includes('Jan2'), await page.retry()]).to.eql([true, first])
    })

    it('never sends what the page has changed it to since', async () => {
      const due = new Day()
      const page = await failWith(due)
      const first = await page.received()
      due.day = 9
      expect(await page.retry()).to.eql(first)
    })
  })

  describe('by retry()', () => {
    async function retriedWith(version) {
      const page = await open(form('<input id="n" name="n">', 'hx-vals="js:{version: window.version}"'))
      let retry
      page.on('response-targets:fallback', ({ detail }) => ({ retry } = detail))
      page.onEnd(() => (page.find('#n').value = ''))
      page.window.version = 1
      await page.type('#n', '5')
      await page.request(409)
      page.window.version = version
      retry()
      await pause(5)
      await page.idle()
      return (await page.received()).slice(1)
    }

    for (const version of [2, null]) {
      it(`sends the first js: value, though it is now ${version}`, async () =>
        expect(await retriedWith(version)).to.eql(['POST /r n=5&version=1']))
    }
  })

  if (core.major < 4) {
    it('sends the first JSON of json-enc, with the current token', async () => {
      const scripts = [core.script, core.scriptOf('json-enc'), core.extension]
      const values = `rows: [{key: ${DRAW}}], csrf: window.csrf`
      const page = await open(computed(values, 'hx-post="/r" hx-ext="json-enc"'), { scripts })
      page.window.csrf = 'old'
      await page.request(503)
      const [first] = await page.received()
      page.window.csrf = 'new'
      const expected = [first.replace('old', 'new')]
      expect([await page.retry(503), await page.retry()]).to.eql([expected, expected])
    })

    it('sends the first values when a listener replaces the parameters, and when a later extension adds one', async () => {
      const page = await open(computed(`key: ${DRAW}`))
      page.on('htmx:configRequest', ({ detail }) => (detail.parameters = { key: detail.parameters.key }))
      await page.request(503)
      expect(await page.retry()).to.eql(['POST /r key=1'])
      let draws = 0
      const onEvent = (name, { detail }) => void (name === 'htmx:configRequest' && (detail.parameters.n = ++draws))
      const other = await open(form(''))
      other.htmx.defineExtension('later', { onEvent })
      other.find('body').setAttribute('hx-ext', 'response-targets, later')
      await other.request(503)
      expect(await other.retry()).to.eql(['POST /r n=1'])
    })

    it('lets a listener read and replace the validation errors of a retry', async () => {
      const page = await open(computed(`key: ${DRAW}`))
      page.on('htmx:configRequest', ({ detail }) => (detail.errors = [...detail.errors]))
      await page.request(503)
      expect(await page.retry()).to.eql(['POST /r key=1'])
    })
  } else {
    for (const [kind, encode] of Object.entries({
      JSON: (body) => JSON.stringify(Object.fromEntries(body)),
      XML: (body) => `<key>${body.get('key')}</key>`,
    })) {
      it(`sends the first values in a body that a listener has turned into ${kind}`, async () => {
        const page = await open(computed(`key: ${DRAW}`))
        page.on('htmx:config:request', ({ detail: { ctx } }) => (ctx.request.body = encode(ctx.request.body)))
        await page.request(503)
        expect(await page.received()).to.eql(await page.retry())
      })
    }

    it('gives an extension the first hx-vals too', async () => {
      const page = await open(computed(`key: ${DRAW}`))
      const keys = []
      page.on('htmx:before:request', ({ detail }) => keys.push(detail.ctx.vals.key))
      await page.request(503)
      await page.retry()
      await until(() => keys.length === 2)
      expect(keys).to.eql([1, 1])
    })
  }
})
