// A short set of cases for each aspect, on every published htmx in the range of the peer dependency.
import { expect } from 'chai'
import {
  ALL_VERSIONS,
  describeOnCores,
  DROP,
  EXTENSION,
  go,
  json,
  LITE,
  MARKUP,
  plain,
  PROXY_PAGE,
  RETRY,
  TEMPLATE,
  until,
} from '../support/page.js'

describeOnCores(
  'each aspect',
  (core) => {
    const RULE = 'hx-target-error="#a"'
    const impatient = { config: { timeout: 40, defaultTimeout: 40 } }

    it('target', async () => {
      expect(await core.changesAfter(404, go(RULE))).to.eql({ a: 'R' })
      expect(await core.changesAfter(404, go(`hx-ext="response-targets" ${RULE}`), { body: '' })).to.eql({ a: 'R' })
    })

    it('a broken rule', async () => {
      const page = await core.open(go('hx-target-404="#gone"'))
      await page.request(404)
      expect([page.takeReports(), page.changed]).to.eql([['hx-target-404'], {}])
    })

    it('swap', async () => {
      expect(await core.changesAfter(404, go(`${RULE} hx-swap="none" hx-swap-404="beforeend"`))).to.eql({ a: '-R' })
    })

    for (const build of [EXTENSION, LITE]) {
      it(`a plain hx-swap destroys nothing, in ${build}`, async () => {
        const options = { scripts: [core.script, build] }
        expect(await core.changesAfter(409, go(`${RULE} hx-swap="delete"`), options)).to.eql({ a: 'R' })
        expect(await core.changesAfter(409, go('hx-target-409="default" hx-swap="delete"'), options)).to.eql({})
      })
    }

    it('text', async () => {
      const literal = go(`${RULE} hx-swap-error="textContent"`)
      expect(await core.changesAfter(plain(400, MARKUP), literal)).to.eql({ a: MARKUP })
      expect(JSON.parse((await core.changesAfter(json(400, MARKUP), go(RULE))).a)).to.equal(MARKUP)
    })

    it('select', async () => {
      const reply = { status: 404, body: '<h1>H</h1><p>P</p>' }
      const after = async (value) =>
        (await core.changesAfter(reply, go(`${RULE} hx-select="h1" hx-select-404="${value}"`))).a
      expect(await after('p')).to.equal(core.since('2.0.0') ? 'P' : 'H')
      expect(await after('unset')).to.equal(core.since('2.0.5') ? 'HP' : 'H')
    })

    it('push-url', async () => {
      const RULES = `${RULE} hx-push-url-404="false"`
      for (const html of [
        go(`hx-push-url="true" ${RULES}`),
        go(`hx-replace-url="true" ${RULES}`),
        `<a id="go" href="/r#part" hx-boost="true" ${RULES}>go</a>`,
      ]) {
        const page = await core.open(html)
        await page.request(404)
        expect(page.changed).to.eql({ a: 'R' })
        if (core.since('2.0.8')) expect(page.path + page.window.location.hash, html).to.equal('/page')
      }
    })

    it('template', async () => {
      const html = go(`${RULE} hx-template-error="#t" hx-select-oob="#b"`) + TEMPLATE.replace('<i>', '<i id="b">')
      for (const reply of [502, DROP]) expect((await core.changesAfter(reply, html)).a).to.equal('T')
    })

    it('a timeout, and an abort', async () => {
      const html = go('hx-target-timeout="#a" hx-target-network="#b" hx-template-network="#t"') + TEMPLATE
      expect(await core.changesAfter({ fault: 'hang' }, html, impatient)).to.eql({ a: 'T' })
      const page = await core.open(html, { config: { defaultTimeout: 0 } })
      await page.start()
      page.htmx.trigger('#go', 'htmx:abort')
      await page.idle()
      expect(page.changed).to.eql({})
    })

    it('reset', async () => {
      const page = await core.open(
        '<form hx-post="/r" hx-swap="none" hx-reset-2xx="this"><input><button id="go"></button></form>',
      )
      page.find('input').value = 'typed'
      await page.request(200)
      expect(page.find('input').value).to.equal('')
    })

    it('fallback', async () => {
      const message = '<p id="m" hidden hx-response-text="status">Failed</p>'
      const page = await core.openWithFallback(go(`${RULE} hx-push-url="true"`), { message })
      await page.request({ status: 502, body: PROXY_PAGE })
      expect([page.shows(), page.text('#m'), page.changed, page.path]).to.eql([true, '502', {}, '/page'])
      await page.request(DROP)
      expect([page.shows(), page.text('#m')]).to.eql([true, 'Failed'])
      await page.request(422)
      expect([page.shows(), page.changed]).to.eql([false, { a: 'R' }])
    })

    if (core.major > 1) {
      it('a fallback beside the head extension', async () => {
        const scripts = [core.script, core.scriptOf(core.major === 4 ? 'head' : 'head-support'), EXTENSION]
        const body = 'hx-ext="head-support, response-targets" hx-fallback-error="#m"'
        const head = '<style id="css"></style>'
        const page = await core.openWithFallback('<a id="go" href="/r" hx-boost="true"></a>', { scripts, body, head })
        await page.request({ status: 502, body: PROXY_PAGE })
        expect([page.shows(), page.document.title, !!page.find('#css')]).to.eql([true, 'Page', true])
      })
    }

    it('redirect, for an expired session', async () => {
      const page = await core.open(go('hx-redirect-401="true"'), { config: { responseTargetLoginUrl: '/login' } })
      await page.willReply(200, '/login')
      await page.request({ status: 302, headers: { location: '/login' } })
      await until(() => page.path === '/login')
      expect(page.seen.successful).to.equal(core.major < 4 ? false : undefined)
    })

    it('a retry, of a form and of a refused tick', async () => {
      const page = await core.openWithFallback(
        `<form hx-post="/r" hx-target="#ok"><button id="go" name="as" value="draft"></button></form>
        <input id="tick" type="checkbox" name="done" hx-post="/r" hx-swap="none" hx-reset-error="this">`,
        { message: `<p id="m" hidden>${RETRY}</p>` },
      )
      const ticks = []
      for (const [reply, source] of [
        [500, '#go'],
        [200, '#retry'],
        [500, '#tick'],
        [200, '#retry'],
      ]) {
        await page.request(reply, source)
        ticks.push(page.find('#tick').checked)
      }
      expect([ticks, page.changed, page.shows()]).to.eql([[false, false, false, true], { ok: 'R' }, false])
      expect(await page.received()).to.eql(
        ['as=draft', 'as=draft', 'done=on', 'done=on'].map((body) => `POST /r ${body}`),
      )
    })

    it('default, and the lite build', async () => {
      for (const build of [EXTENSION, LITE]) {
        const options = { scripts: [core.script, build], config: { noSwap: ['4xx'] } }
        const rules = go(`${RULE} hx-target-422="default"`)
        expect(await core.changesAfter(422, rules, options)).to.eql({ ok: 'R' })
        expect(JSON.parse((await core.changesAfter(json(404, [MARKUP], 'text/html'), rules, options)).a)).to.eql([
          MARKUP,
        ])
      }
    })

    it('clear', async () => {
      expect(await core.changesAfter(200, go('hx-clear-2xx="#a, previous div"'))).to.eql({ ok: 'R', a: '', b: '' })
    })
  },
  ALL_VERSIONS,
)
