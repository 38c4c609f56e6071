import { expect } from 'chai'
import { describeOnBuilds, DROP, go, json, letOnlyHtmxParse, plain, PROXY_PAGE, TEMPLATE } from '../support/page.js'

describeOnBuilds('an error destroys nothing', (core) => {
  const PART = '<p id="b" hx-swap-oob="true">O</p>'
  const html = (body, headers) => ({ status: 422, body, headers })
  const form = (attributes) =>
    `<form hx-post="/r" ${attributes}><p><input name="f" value="saved"></p><button id="go"></button></form>`

  if (core.major === 2) {
    it('is not escaped twice under hx-swap="textContent"', async () => {
      const page = await core.open(go('hx-swap="textContent" hx-target-error="#a"'))
      await page.request(plain(409, 'a < b'))
      expect(page.changed).to.eql({ a: 'a < b' })
    })
  }

  if (core.major === 4) {
    it('keeps its form where Trusted Types let only htmx parse', async () => {
      const page = await core.open(form('hx-swap="outerHTML" hx-target-422="default"'))
      letOnlyHtmxParse(page)
      await page.request(html('Taken'))
      expect(page.find('input').value).to.equal('saved')
    })
  }

  describe('under a plain hx-swap', () => {
    for (const [swap, rule, reply, changed] of [
      ['delete', '#a', 409, { a: 'R' }],
      ['delete', '#a', 404, { a: 'R' }],
      ['delete ignoreTitle:true', '#a', 409, { a: 'R' }],
      ['delete', '#ok', 500, { ok: 'R' }],
      ['delete', '#ok', 404, { ok: null }],
      ['delete', '#ok', 410, { ok: null }],
      ['delete', 'default', 404, {}],
      ['delete', '#a', 201, { a: null }],
      ['none', '#a', 409, {}],
      ['outerHTML', '#a', plain(400, 'R'), { a: 'R' }],
      ['outerHTML', '#a', json(400, [1], 'text/html'), { a: '[1]' }],
      ['outerHTML', '#a', html(''), { a: '' }],
      ['outerHTML', '#a', html('<p>R</p>'), { a: null }],
      ['outerHTML', '#ok', plain(400, 'R'), { ok: null }],
    ]) {
      it(`of ${swap}, ${JSON.stringify(reply)} for ${rule} gives ${JSON.stringify(changed)}`, async () => {
        expect(await core.changesAfter(reply, go(`hx-swap="${swap}" hx-target-*="${rule}"`))).to.eql(changed)
      })
    }

    it('that is the default style', async () => {
      const config = { defaultSwapStyle: 'outerHTML', defaultSwap: 'outerHTML' }
      expect(await core.changesAfter(plain(400, 'R'), go('hx-target-400="#a"'), { config })).to.eql({ a: 'R' })
    })

    it('but a delete that the server asks for is meant', async () => {
      const reply = html('', { 'HX-Reswap': 'delete' })
      expect(await core.changesAfter(reply, go('hx-target-422="#a"'))).to.eql({ a: null })
      expect(await core.changesAfter(reply, go('hx-target-422="default"'))).to.eql({ ok: null })
    })

    core.itInFull('of delete, a template for a failed connection shows in its box', async () => {
      const source = go('hx-swap="delete" hx-target-error="#a" hx-template-error="#t"')
      expect(await core.changesAfter(DROP, source + TEMPLATE)).to.eql({ a: 'T' })
    })
  })

  describe('under default', () => {
    const DEFAULT = 'hx-target-422="default"'
    const row = (verb) =>
      `<p id="row"><input name="f"><i id="go" hx-${verb}="/r" hx-include="#row input" hx-target="#row" ${DEFAULT}></i></p>`

    for (const [what, reply] of Object.entries({
      JSON: json(422, { detail: '<b>No</b>' }),
      text: plain(422, '<b>No</b>'),
      'words that are sent as HTML': html('No'),
      'white space': html(' '),
      'an out-of-band part': html(PART),
      'words and a part': html(`No ${PART}`),
      'words under HX-Reswap': html(`No ${PART}`, { 'HX-Reswap': 'outerHTML' }),
    })) {
      for (const [input, markup] of Object.entries({
        form: form(`hx-swap="outerHTML" ${DEFAULT}`),
        'fields of a PUT': row('put'),
        'fields of a GET': row('get'),
      })) {
        it(`${what} does not replace the ${input}`, async () => {
          const page = await core.open(markup)
          page.find('input').value = 'typed'
          await page.request(reply)
          expect([page.find('input')?.value, page.changed]).to.eql([
            'typed',
            reply.body.includes(PART) ? { b: 'O' } : {},
          ])
        })
      }
    }

    it('a form replaces the form, and text may be added to it', async () => {
      const page = await core.open(form(`hx-swap="outerHTML" ${DEFAULT}`))
      await page.request(html(`${PART}<form id="again">Taken</form>`))
      expect([page.text('#again'), page.find('input')]).to.eql(['Taken', null])
      const other = await core.open(form(`hx-swap="beforeend" ${DEFAULT}`))
      await other.request(plain(422, 'No'))
      expect(other.text('form')).to.equal('No')
    })
  })

  if (core.major < 4) {
    for (const [where, markup, options] of [
      ['inside', go('hx-target-422="#a"')],
      [
        'outside',
        `<p id="in" hx-ext="response-targets"></p>${go('hx-target-422="#a"').replace('#ok', '#in')}`,
        { body: '' },
      ],
    ]) {
      it(`is not successful for any handler, with the source ${where} hx-ext`, async () => {
        const page = await core.open(markup, options)
        const heard = []
        for (const name of ['htmx:afterSwap', 'htmx:afterRequest', 'htmx:afterOnLoad']) {
          page.on(name, ({ detail }) => heard.push([detail.successful, detail.failed]))
        }
        await page.request(422)
        expect([heard, page.changed, [...page.seen.events]]).to.eql([Array(3).fill([false, true]), { a: 'R' }, []])
      })
    }

    it('counts as empty if its body is no string', async () => {
      const open = core.isFull ? core.openWithFallback : core.open
      const page = await open(go('hx-target-error="#a"'))
      // happy-dom has no blob responses.
      page.on('htmx:beforeRequest', ({ detail }) => (detail.xhr.responseType = core.inBrowser ? 'blob' : 'arraybuffer'))
      await page.request(502)
      expect(core.isFull ? [page.shows(), page.changed] : page.changed).to.eql(core.isFull ? [true, {}] : { a: '' })
    })
  } else {
    it('lands where HX-Retarget: this does without us', async () => {
      const page = await core.open('<p id="c" hx-target:inherited="this"><i id="go" hx-get="/r"></i>!</p>')
      await page.request(html('R', { 'HX-Retarget': 'this' }))
      expect(page.text('#c')).to.equal('R')
    })

    core.itInFull('when its fallback finds no message', async () => {
      const page = await core.open(form('hx-swap="outerHTML" hx-fallback-error="#gone"'))
      await page.request({ status: 502, body: PROXY_PAGE })
      expect([page.takeReports(), page.find('input').value]).to.eql([['hx-fallback-error'], 'saved'])
    })
  }

  core.itInFull('as bare text, whichever rule names the form, under a fallback', async () => {
    const page = await core.openWithFallback(form('hx-target-422="this"'))
    await page.request(plain(422, 'No'))
    expect([page.shows(), page.find('input').value]).to.eql([true, 'saved'])
  })

  core.itInFull("by a clear rule that matches what holds the request's fields", async () => {
    const page = await core.open(form('hx-swap="none" hx-clear-*="find p, #a"'))
    await page.request(500)
    expect([page.find('input').value, page.changed]).to.eql(['saved', { a: '' }])
    await page.request(201)
    expect(page.find('input')).to.equal(null)
  })
})
