import { expect } from 'chai'
import sinon from 'sinon'
import {
  describeOnBuilds,
  DROP,
  go,
  json,
  MARKUP,
  MESSAGE,
  pause,
  PROXY_PAGE,
  TEMPLATE,
  until,
} from '../support/page.js'

describeOnBuilds('beside another extension', (core) => {
  const RULE = 'hx-target-error="#a"'

  /** Runs tests twice. They get a function that opens a page with the other extension before ours, and then after. */
  function beside(name, defineTests) {
    const other = core.scriptOf(name)
    const orders = { before: [other, core.extension], after: [core.extension, other] }
    for (const [order, scripts] of Object.entries(orders)) {
      const names = order === 'before' ? `${name}, response-targets` : `response-targets, ${name}`
      const open = (html, options) =>
        core.open(html, { scripts: [core.script, ...scripts], body: `hx-ext="${names}"`, ...options })
      describe(`${name}, loaded ${order} ours`, () => defineTests(open))
    }
  }

  beside(core.major === 4 ? 'head' : 'head-support', (open) => {
    const head = '<style id="css">p { color: red }</style>'
    const link = (rules) => `<a id="go" href="/r" hx-boost="true" ${rules}>go</a>${TEMPLATE}`
    const headOf = (page) => [page.document.title, !!page.find('#css')]

    core.itInFull("keeps the site's title and styles when a template stands in for a page", async () => {
      const page = await open(link(`${RULE} hx-template-error="#t" hx-swap-error="innerHTML"`), { head })
      await page.request({ status: 502, body: PROXY_PAGE })
      expect([page.changed, headOf(page)]).to.eql([{ a: 'T' }, ['Page', true]])
    })

    core.itInFull('keeps them when a fallback takes the page, and when a redirect does', async () => {
      const page = await open(link(`${RULE} hx-fallback-error="#m" hx-redirect-401="/login"`) + MESSAGE, { head })
      await page.request({ status: 502, body: PROXY_PAGE })
      expect([page.shows(), page.changed, headOf(page)]).to.eql([true, {}, ['Page', true]])
      const css = page.find('#css')
      await page.willReply(204, '/login')
      await page.request({ status: 401, body: PROXY_PAGE })
      expect(css.isConnected).to.equal(true)
    })

    const ECHO = `<head><meta name=echo></head>`
    core.itInFull('takes no head out of JSON or literal text', async () => {
      for (const [reply, rule] of [
        [json(422, { input: ECHO }), 'hx-swap-error="innerHTML"'],
        [{ status: 422, body: ECHO }, 'hx-swap-error="textContent"'],
      ]) {
        const page = await open(link(`${RULE} ${rule}`), { head })
        await page.request(reply)
        expect([page.text('#a').includes('name=echo'), page.find('[name=echo]')]).to.eql([true, null])
      }
    })

    for (const label of ['application/json', 'text/html']) {
      it(`takes no head out of JSON that is labelled ${label}`, async () => {
        const page = await open(go(RULE), { head })
        await page.request(json(422, { input: `<html>${ECHO}` }, label))
        expect([page.text('#a').includes('name=echo'), page.find('[name=echo]')]).to.eql([true, null])
      })
    }

    it("keeps the site's title and styles after a broken rule", async () => {
      const page = await open(link('hx-target-error="#gone"'), { head })
      await page.request({ status: 502, body: PROXY_PAGE })
      expect([page.takeReports(), page.changed, headOf(page)]).to.eql([['hx-target-error'], {}, ['Page', true]])
    })

    it('still merges the head of a page that is swapped, also after one that was not', async () => {
      const page = await open(go(`${RULE} hx-template-502="#t"`) + TEMPLATE)
      await page.request({ status: 502, body: PROXY_PAGE })
      await page.request({ status: 404, body: `<html>${ECHO}<body>R</body></html>` })
      expect([page.changed, !!page.find('head [name=echo]')]).to.eql([{ a: 'R' }, true])
    })

    if (core.major === 4) {
      it('merges the head for the Back button, whatever the rules', async () => {
        const page = await open(go() + TEMPLATE, { body: 'hx-template-200="#t"' })
        await page.request(204)
        await page.willReply({ body: `<html>${ECHO}<body>R</body></html>` })
        await page.htmx.ajax('GET', '/r', { target: '#ok', headers: { 'HX-History-Restore-Request': 'true' } })
        expect([page.changed.ok, !!page.find('head [name=echo]')]).to.eql(['R', true])
      })
    }
  })

  if (core.major < 4) {
    beside('client-side-templates', (open) => {
      it('gets the values of a routed JSON body', async () => {
        const page = await open(go(`${RULE} mustache-template="t"`) + TEMPLATE)
        let values
        page.window.Mustache = { render: (template, data) => ((values = { ...data }), template) }
        await page.request(json(422, { input: MARKUP }))
        expect([values, page.changed]).to.eql([{ input: MARKUP }, { a: 'T' }])
      })
    })
    return
  }

  beside('targets', (open) => {
    const cards =
      go(`hx-targets=".card" ${RULE} hx-swap="beforeend" hx-template-network="#t"`) +
      TEMPLATE +
      '<p class="card"></p>'.repeat(2)
    const textsOf = (page) => Array.from(page.document.querySelectorAll('.card'), (card) => card.textContent)

    it('puts an error in the one target of its rule, or with default in all of them', async () => {
      const page = await open(cards.replace(RULE, `${RULE} hx-target-422="default"`))
      await page.request(500)
      expect([page.changed, textsOf(page)]).to.eql([{ a: '-R' }, ['', '']])
      await page.request(422)
      expect(textsOf(page)).to.eql(['R', 'R'])
    })

    core.itInFull('puts a routed error in its one target, and a success in all of them', async () => {
      const page = await open(cards)
      await page.request(500)
      await page.request(DROP)
      expect([page.changed, textsOf(page)]).to.eql([{ a: '-RT' }, ['', '']])
      await page.request(200)
      expect(textsOf(page)).to.eql(['R', 'R'])
    })
  })

  beside('pending', (open) => {
    for (const [rule, reports] of [
      [RULE, []],
      ['hx-fallback-error="#b"', []],
      ['hx-target-error="#gone"', ['hx-target-error']],
    ]) {
      if (!core.isFull && rule.includes('fallback')) continue
      it(`takes the placeholder down after an error under ${rule}`, async () => {
        const page = await open(go(`hx-pending="#t" ${rule}`) + TEMPLATE)
        await page.request(500)
        expect([page.takeReports(), page.text('#ok')]).to.eql([reports, '-'])
      })
    }
  })

  beside('download', (open) => {
    async function downloadsAfter(reply, attributes) {
      const page = await open(go(attributes))
      const save = sinon.stub(page.window.HTMLAnchorElement.prototype, 'click')
      await page.request(reply).finally(() => save.restore())
      return [save.callCount, page.changed]
    }
    const attachment = (status) => ({ status, headers: { 'content-disposition': 'attachment; filename=a.csv' } })

    core.itInFull('routes an error, and does not save it as a file', async () => {
      expect(await downloadsAfter(404, `hx-swap="download" ${RULE}`)).to.eql([0, { a: 'R' }])
      expect(await downloadsAfter(attachment(500), RULE)).to.eql([0, { a: 'R' }])
    })

    core.itInFull('gives an error to the fallback', async () => {
      expect(await downloadsAfter(404, 'hx-swap="download" hx-fallback-error="#b"')).to.eql([0, {}])
    })

    core.itInFull('saves a success, and clears for it', async () => {
      expect(await downloadsAfter(attachment(200), `${RULE} hx-clear-2xx="#a"`)).to.eql([1, { a: '' }])
    })

    it('is left alone by an error that has no rule', async () => {
      expect(await downloadsAfter(404, 'hx-swap="download"')).to.eql([1, {}])
    })
  })

  beside('history-cache', (open) => {
    it('lets a routed error be saved and pushed', async () => {
      const page = await open(go(`${RULE} hx-push-url="true"`))
      await page.request(404)
      expect([page.changed, page.path]).to.eql([{ a: 'R' }, '/r'])
    })
  })

  beside('compat', (open) => {
    it('routes although errors no longer swap by default', async () => {
      const page = await open(go('hx-target-404="#a"'))
      await page.request(500)
      await page.request(404)
      expect(page.changed).to.eql({ a: 'R' })
    })
  })

  beside('upsert', (open) => {
    core.itInFull('lends its style to a swap rule', async () => {
      const page = await open(go(`${RULE} hx-swap-error="upsert"`))
      for (const text of ['old', 'new']) await page.request({ status: 422, body: `<i id="name">${text}</i>` })
      expect(page.changed).to.eql({ a: '-new' })
    })
  })

  beside('ptag', (open) => {
    it('leaves a response with no content unswapped, and routes an error', async () => {
      const page = await open(go(`${RULE} hx-ptag="1"`))
      await page.request({ status: 204, headers: { 'HX-PTag': '2' } })
      await page.request(500)
      expect(page.changed).to.eql({ a: 'R' })
    })
  })

  beside('sse', (open) => {
    const stream = (status, body) => ({ status, headers: { 'content-type': 'text/event-stream' }, body })

    core.itInFull('routes an error that is labelled a stream', async () => {
      const page = await open(go(RULE))
      await page.request(stream(500, 'R'))
      expect(page.changed).to.eql({ a: 'R' })
    })

    core.itInFull('applies the rules to a stream, and clears only before its first message', async () => {
      const page = await open(go('hx-target-200="#a" hx-swap-2xx="beforeend" hx-clear-2xx="#a"'))
      await page.request(stream(200, 'data: 1\n\ndata: 2\n\n'))
      await until(() => page.text('#a').includes('2'))
      expect(page.changed).to.eql({ a: '12' })
    })
  })

  core.describeInBrowser(() => {
    beside('multipart', (open) => {
      core.itInFull('does not swap again after the parts', async () => {
        const page = await open(go('hx-swap-2xx="innerHTML" hx-clear-2xx="#a"'))
        const body = '--b\r\nContent-Type: text/html\r\n\r\nP\r\n--b--\r\n'
        await page.request({ headers: { 'content-type': 'multipart/mixed; boundary=b' }, body })
        expect(page.changed).to.eql({ ok: 'P', a: '' })
      })

      core.itInFull('leaves an error to the fallback, in any letter case of its Content-Type', async () => {
        const page = await open(`${go('hx-fallback-error="#m"')}<p id="m" hidden></p>`)
        const body = '--b\r\nContent-Type: text/html\r\n\r\nP\r\n--b--\r\n'
        await page.request({ status: 500, headers: { 'content-type': 'Multipart/Mixed; boundary=b' }, body })
        expect([page.shows(), page.changed]).to.eql([true, {}])
      })
    })

    beside('csp', (open) => {
      for (const reply of [500, 201, DROP]) {
        core.itInFull(`leaves the retry button of a template live after ${JSON.stringify(reply)}`, async () => {
          const rules =
            'hx-nonce="n" hx-target-*="#a" hx-target-network="#a" hx-template-*="#t" hx-template-network="#t"'
          const template =
            '<template id="t"><button id="retry" hx-nonce="n" hx-get="/r" hx-target="#ok"></button></template>'
          const page = await open(go(rules) + template, { head: '<script nonce="n"></script>' })
          await page.request(reply)
          await pause(5)
          await page.request(200, '#retry')
          expect(page.text('#ok')).to.equal('R')
        })
      }
    })
  })
})
