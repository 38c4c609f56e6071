import { expect } from 'chai'
import sinon from 'sinon'
import {
  describeOnCores,
  DROP,
  go,
  json,
  letOnlyHtmxParse,
  MESSAGE,
  plain,
  PROXY_PAGE,
  TEMPLATE,
  UNLABELLED,
  until,
} from '../support/page.js'

describeOnCores('which errors a fallback takes', (core) => {
  const RULE = 'hx-target-error="#a"'
  const PAGE = { status: 502, body: PROXY_PAGE }
  const body = (text, headers) => ({ status: 422, body: text, headers })

  function takes(what, reply, attributes, options) {
    it(`takes ${what}`, async () => {
      const page = await core.openWithFallback(go(attributes) + TEMPLATE, options)
      await page.request(reply)
      expect([page.shows(), page.changed, page.document.title, page.path]).to.eql([true, {}, 'Page', '/page'])
      expect(page.seen.successful).not.to.equal(true)
    })
  }

  function leaves(what, reply, attributes, changed, options) {
    it(`leaves ${what}`, async () => {
      const page = await core.openWithFallback(go(attributes) + TEMPLATE, options)
      await page.request(reply)
      expect([page.shows(), page.changed]).to.eql([false, changed])
    })
  }

  takes('an error with no place', 403, 'hx-push-url="true"')
  takes('a template with no place', 403, 'hx-template-403="#t"')
  takes('a style of none with no place', 403, 'hx-swap-403="none"')
  takes('a dropped connection', DROP, RULE)
  takes('an error that a default style of none would hide', 422, `${RULE} hx-swap="settle:0ms"`, {
    config: { defaultSwapStyle: 'none', defaultSwap: 'none' },
  })
  leaves('a fragment that has no label', { status: 422, headers: UNLABELLED }, RULE, { a: 'R' })
  takes('a timeout', { fault: 'hang' }, '', { config: { timeout: 40, defaultTimeout: 40 } })
  takes('no body', body(''), RULE)
  takes('white space', body(' \n\t'), RULE)
  takes('JSON', json(400, { detail: 'No' }), RULE)
  takes('XML', body('<error>No</error>', { 'content-type': 'application/xml' }), RULE)
  takes('a whole page', PAGE, `${RULE} hx-push-url="true"`)
  takes('a page after a comment', body('<?xml version="1.0"?>\n<!-- a > b --> <!DOCTYPE html><p>No'), RULE)
  takes('a minified page', body('<!doctypehtml><html lang=en><title>500</title><h1>No</h1>'), RULE)
  takes("a page after PHP's warning", body('<br />\n<b>Warning</b>: x<br />\n<!DOCTYPE html><p>No'), RULE)
  takes('a page after a long comment', body(`<!-- ${'padding '.repeat(9000)} --><html><p>No`), RULE)
  takes('a page that starts at its head', body('<head><title>500</title></head><body>No</body>'), RULE)
  takes('JSON that is labelled HTML', json(400, { detail: 'No' }, 'text/html'), RULE)
  takes('a page with an out-of-band part', body('<html><p id="b" hx-swap-oob="true">O</p>'), RULE)
  takes('a page that a header wants pushed', { ...PAGE, headers: { 'HX-Push-Url': '/pushed' } }, RULE)
  takes('an hx-select that finds nothing', 422, `${RULE} hx-select="#main"`)
  takes('an hx-select that is invalid', 422, `${RULE} hx-select="p["`)
  takes('an HX-Reselect that finds nothing', body('<b>R</b>', { 'HX-Reselect': 'i' }), RULE)
  takes('a page that is to be shown as text', PAGE, `${RULE} hx-swap-error="textContent" hx-select="h1"`)
  takes('a body under a plain hx-swap of none', 422, `${RULE} hx-swap="none"`)
  takes('a body under a plain hx-swap of delete, for the usual target', 422, 'hx-target-error="#ok" hx-swap="delete"')
  takes('a page that is sent as plain text', plain(502, PROXY_PAGE), RULE)
  takes('a body under a default style of none', 422, RULE, {
    config: { defaultSwapStyle: 'none', defaultSwap: 'none' },
  })
  takes('a template under a plain hx-swap of none', DROP, `${RULE} hx-template-error="#t" hx-swap="none"`)
  takes('a page under responseTargetPrefersExisting', PAGE, '', { config: { responseTargetPrefersExisting: true } })
  takes('an error whose HX-Retarget is not preferred', body('R', { 'HX-Retarget': '#b' }), '', {
    config: { responseTargetPrefersRetargetHeader: false },
  })

  leaves('HTML whose label a proxy has doubled', body('R', { 'content-type': ['text/html', 'text/html'] }), RULE, {
    a: 'R',
  })
  for (const mention of ['<!-- <html> -->', '<i title="<html>"></i>', "<i title='a > <!doctype html>'></i>"]) {
    leaves(`a fragment that has ${mention}`, body(`${mention}R`), RULE, { a: 'R' })
  }
  leaves('a success', 200, '', { ok: 'R' })
  leaves('a success, under a catch-all too', 201, 'hx-fallback-*="#gone"', { ok: 'R' })
  leaves('a fragment with a place', 422, RULE, { a: 'R' })
  leaves('a fragment that starts like a page', body('<!-- c --><html-note>R</html-note>'), RULE, { a: 'R' })
  leaves('plain text with a place', plain(422, 'R'), RULE, { a: 'R' })
  takes('HTML that has a JSON type', body('<b>R</b>', { 'content-type': 'application/json' }), RULE)
  leaves('a body under a plain hx-swap of delete', 422, `${RULE} hx-swap="delete"`, { a: 'R' })
  leaves('a template under a plain hx-swap of delete', DROP, `${RULE} hx-template-error="#t" hx-swap="delete"`, {
    a: 'T',
  })
  leaves('a page whose hx-select finds something', PAGE, `${RULE} hx-select="h1"`, { a: 'Bad Gateway' })
  leaves('a template for a page', PAGE, `${RULE} hx-template-502="#t"`, { a: 'T' })
  leaves('a template for a failure', DROP, `${RULE} hx-template-error="#t"`, { a: 'T' })
  leaves('a style of none from a rule', json(404, {}), `${RULE} hx-swap-404="none"`, {})
  leaves('a style of delete from a header', body('', { 'HX-Reswap': 'delete' }), RULE, { a: null })
  leaves('a swap rule that undoes a plain none', 422, `${RULE} hx-swap="none" hx-swap-422="innerHTML"`, { a: 'R' })
  leaves('anything that HX-Retarget routes', body('', { 'HX-Retarget': '#b' }), '', { b: '' })
  leaves(
    'a fragment under responseTargetPrefersExisting',
    422,
    '',
    { ok: 'R' },
    { config: { responseTargetPrefersExisting: true } },
  )
  leaves('an error that HX-Redirect takes away', body('', { 'HX-Redirect': '#moved' }), '', {})
  leaves('a status that says none', 404, 'hx-fallback-404="none"', core.unrouted)
  takes('a status whose template says none', PAGE, `${RULE} hx-template-5xx="#t" hx-template-502="none"`)

  if (core.since('2.0.0')) {
    takes('a select rule that finds nothing', PAGE, `${RULE} hx-select-502="#message"`)
    // happy-dom drops a row that is outside a table.
    core.describeInBrowser(() =>
      leaves('a select rule that finds a row', body('<tr><td>R</td></tr>'), `${RULE} hx-select-422="tr > td"`, {
        a: 'R',
      }),
    )
  }
  if (core.since('2.0.5'))
    takes('a page whose selection is unset', PAGE, `${RULE} hx-select="h1" hx-select-502="unset"`)
  else takes('a page whose template this htmx cannot show', PAGE, `${RULE} hx-select="p" hx-template-502="#t"`)

  if (core.major === 2) {
    const config = { responseHandling: [{ code: '...', swap: true, error: false }] }
    leaves('a fragment that responseHandling swaps', 422, '', { ok: 'R' }, { config })
    takes('a page that responseHandling would swap', PAGE, '', { config })
    takes('a page whose body tag is selected', PAGE, `${RULE} hx-select="body"`)
  }

  if (core.major === 4) {
    leaves('a fragment that hx-status: aims', 422, 'hx-status:422="target:#b"', { b: 'R' })
    leaves('a style of none from hx-status:', PAGE, 'hx-status:5xx="swap:none"', {})
    leaves('a page whose body tag is selected', PAGE, `${RULE} hx-select="body > h1"`, { a: 'Bad Gateway' })
    takes('a page that hx-status: aims and pushes', PAGE, 'hx-status:502="target:#b push:/pushed"')
    takes('an hx-status: whose target is missing', 422, 'hx-status:422="target:#gone"')
    takes('an hx-status: whose selection finds nothing', 422, 'hx-status:422="select:h1"')

    it('leaves an error that hx-status: aims, although the usual target has left', async () => {
      const page = await core.openWithFallback(go('hx-status:422="target:#b"'))
      await page.start()
      page.find('#ok').remove()
      await page.finish(422)
      expect([page.shows(), page.text('#b')]).to.eql([false, 'R'])
    })

    it("takes a timeout by the page's own signal for a timeout", async () => {
      const page = await core.open(go('hx-fallback-timeout="#m"') + MESSAGE)
      const { AbortSignal } = page.window
      page.on('htmx:config:request', ({ detail }) => (detail.ctx.request.signal = AbortSignal.timeout(30)))
      await page.request({ fault: 'hang' })
      expect(page.shows()).to.equal(true)
    })

    for (const rules of ['hx-clear-error="#b"', `${RULE} hx-template-error="#t"`]) {
      it(`fires no event that passes for a success, or that has the document for its target, under ${rules}`, async () => {
        const page = await core.openWithFallback(go(`${rules} hx-reset-error="form"`) + TEMPLATE)
        const [statuses, targets] = [[], []]
        page.on('htmx:after:swap', ({ detail }) => statuses.push(detail.ctx.response.status))
        for (const when of ['before', 'after']) page.on(`htmx:${when}:settle`, ({ target }) => targets.push(target))
        for (const reply of [DROP, 500]) await page.request(reply)
        expect(statuses.filter((status) => !(status >= 400))).to.eql([])
        expect(targets).not.to.include(page.document)
        expect(Object.keys(page.changed)).to.have.length(1)
      })
    }

    it('takes an error that turns out blank where only htmx may parse it', async () => {
      const page = await core.openWithFallback(go(`${RULE} hx-select-422="#e"`))
      letOnlyHtmxParse(page)
      await page.request(422)
      expect([page.shows(), page.changed]).to.eql([true, {}])
    })

    it("leaves the body for the page's listeners", async () => {
      const page = await core.openWithFallback(go())
      let text
      page.on('htmx:response:error', ({ detail }) => (text = detail.ctx.text))
      await page.request(500)
      expect([text, page.shows()]).to.eql(['R', true])
    })
  } else {
    it('takes a listener that sets shouldSwap for a place', async () => {
      const page = await core.openWithFallback(go())
      page.on('htmx:beforeSwap', ({ detail }) => (detail.shouldSwap = true))
      await page.request(PAGE)
      expect([page.shows(), page.changed, page.seen.successful]).to.eql([true, {}, false])
      await page.request(422)
      expect([page.shows(), page.changed]).to.eql([false, { ok: 'R' }])
    })
  }

  it('leaves a whole page that is meant for the body', async () => {
    const page = await core.openWithFallback(go('hx-target-error="body"'))
    await page.request(PAGE)
    expect(page.text('body')).to.equal('Bad Gateway')
  })

  it('takes an error whose HX-Retarget finds nothing', async () => {
    const page = await core.openWithFallback(go() + '<i id="bare" hx-get="/r" hx-fallback-error="none"></i>')
    const lost = body('R', { 'HX-Retarget': '#gone' })
    await page.request(lost, '#bare')
    expect(page.shows()).to.equal(false)
    await page.request(lost)
    expect([page.shows(), page.changed]).to.eql([true, {}])
    // From 2.0.5 on, htmx 2 throws by itself.
    page.seen.thrown.length = 0
  })

  it('takes an error after a broken rule, and clears nothing', async () => {
    const page = await core.openWithFallback(go('hx-target-422="#gone" hx-clear-422="#b"'))
    await page.request(422)
    expect([page.takeReports(), page.shows(), page.changed]).to.eql([['hx-target-422'], true, {}])
  })

  for (const selector of ['#gone', '#t', 'p[']) {
    it(`is skipped and reported if its selector is ${selector}`, async () => {
      const page = await core.open(go(`${RULE} hx-fallback-error="${selector}"`) + TEMPLATE)
      await page.request(body(''))
      expect([page.takeReports(), page.changed]).to.eql([['hx-fallback-error'], { a: '' }])
    })
  }

  it('leaves an error whose swap event a listener cancels', async () => {
    const page = await core.openWithFallback(go('hx-clear-error="#b"'))
    page.on(core.swapEvent, (event) => event.preventDefault())
    await page.request(500)
    expect([page.shows(), page.changed]).to.eql([false, {}])
  })

  it('shows nothing for an abort', async () => {
    const page = await core.openWithFallback(go())
    await page.start()
    page.htmx.trigger('#go', 'htmx:abort')
    await page.idle()
    expect(page.shows()).to.equal(false)
  })

  for (const removed of ['#go', '#ok']) {
    for (const reply of [500, DROP]) {
      it(`takes ${JSON.stringify(reply)} although ${removed} has left the page`, async () => {
        const page = await core.openWithFallback(go(), { more: 'hx-clear-error="#gone"' })
        await page.start()
        page.find(removed).remove()
        await page.finish(reply)
        expect(page.shows()).to.equal(true)
      })
    }
  }

  it('takes an error whose place has left the page', async () => {
    const page = await core.openWithFallback(go(), { config: { responseTargetPrefersExisting: true } })
    await page.start()
    page.find('#ok').remove()
    await page.finish(422)
    expect(page.shows()).to.equal(true)
  })

  it('takes an error whose HX-Trigger removes the usual target', async () => {
    const page = await core.openWithFallback(go())
    page.on('done', () => page.find('#ok').remove())
    await page.request({ status: 500, headers: { 'HX-Trigger': 'done' } })
    expect(page.shows()).to.equal(true)
  })

  if (core.since('2.0.11')) {
    const partial = (attribute) => body(`<hx-partial ${attribute}>P</hx-partial>`)
    // happy-dom cannot parse what htmx makes of a partial.
    core.describeInBrowser(() => {
      leaves('a partial under an hx-select', partial('hx-target="#b"'), `${RULE} hx-select="#main"`, { b: 'P' })
    })
    takes('a partial whose target is missing', partial('id="gone"'), RULE)
    takes('such a partial under an hx-select', partial('hx-target="#gone"'), `${RULE} hx-select="#main"`)

    it('leaves an error with a partial that has a place, or with words beside it', async () => {
      for (const text of ['<hx-partial hx-target="#b">P</hx-partial>', '<hx-partial id="gone"></hx-partial>R']) {
        const page = await core.openWithFallback(go(RULE))
        await page.request(body(text))
        expect([page.shows(), Object.values(page.changed).join('')]).to.eql([false, text.endsWith('R') ? 'R' : 'P'])
      }
    })
  }

  if (core.major < 4) {
    const multi = `${RULE} hx-ext="multi-swap" hx-swap="multi:#b:innerHTML"`
    const scripts = [core.script, core.scriptOf('multi-swap'), core.extension]
    takes('an error that has none of the parts that multi-swap shows', 422, multi, { scripts })
    takes('a template under multi-swap', 502, `${multi} hx-template-502="#t"`, { scripts })
    leaves('an error that has such a part', body('<p id="b">R</p>'), multi, { b: 'R' }, { scripts })
  }

  it('lets clear, reset and HX-Trigger run', async () => {
    const page = await core.openWithFallback(`<form><input></form>${go('hx-clear-error="#b" hx-reset-error="form"')}`)
    const triggered = sinon.spy()
    page.on('noticed', triggered)
    page.find('input').value = 'typed'
    await page.request({ status: 500, headers: { 'HX-Trigger': 'noticed' } })
    expect([page.changed, page.find('input').value, triggered.callCount]).to.eql([{ b: '' }, '', 1])
  })

  it('never parses a page of 5 MB that it takes', async () => {
    const page = await core.openWithFallback(go(RULE))
    const { DOMParser, Document } = page.window
    const parsers = [sinon.spy(DOMParser.prototype, 'parseFromString')]
    if (Document.parseHTMLUnsafe) parsers.push(sinon.spy(Document, 'parseHTMLUnsafe'))
    await page.request({ status: 500, body: '<html><p>word ', repeat: 360_000 })
    const longest = Math.max(0, ...parsers.flatMap(({ args }) => args.map(([text]) => text.length)))
    for (const parser of parsers) parser.restore()
    expect(page.shows()).to.equal(true)
    expect(longest).to.be.below(100)
  })

  if (core.major < 4) {
    it('leaves a request whose own handler throws', async () => {
      const page = await core.openWithFallback(go())
      const failures = []
      page.on('htmx:onLoadError', ({ detail }) => failures.push(detail.error.message))
      const handler = () => {
        throw new Error('mine')
      }
      await page.willReply(500)
      page.htmx.ajax('GET', '/r', { source: '#go', handler })
      await until(() => failures.length)
      expect([failures, page.seen.thrown.splice(0).length, page.shows()]).to.eql([['mine'], 1, false])
    })
  }
})
