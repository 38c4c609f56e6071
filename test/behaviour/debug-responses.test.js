import { expect } from 'chai'
import sinon from 'sinon'
import { DEBUG_BUILD, describeOnCores, DROP, go, json, MESSAGE, pause } from '../support/page.js'

describeOnCores("the debug build's warnings of what a request has shown", (core) => {
  const scripts = [core.script, DEBUG_BUILD]
  // By itself htmx 4 would show each error.
  const config = { noSwap: [204, '4xx', '5xx'] }
  const open = (html, options) => core.open(html, { scripts, config, ...options })
  /** Longer than the debug build watches the page after an outcome. */
  const AFTERMATH = 350

  /** What the replies add to the audit's own warnings. */
  async function warningsAfter(page, ...replies) {
    await pause(30)
    page.seen.warnings.length = 0
    for (const reply of replies) {
      await page.request(reply)
      await pause(AFTERMATH)
    }
    return Array.from(page.seen.warnings, ([message]) => message)
  }

  /** A case is markup, a way to prepare its page, and replies. The pages all wait at once. */
  async function warningsOfEach(cases, options) {
    const pages = []
    for (const [html, prepare] of cases) {
      pages.push(await open(html, options))
      prepare?.(pages.at(-1))
    }
    await pause(30)
    for (const [index, page] of pages.entries()) {
      page.seen.warnings.length = 0
      for (const reply of cases[index][2] ?? [500]) await page.request(reply)
    }
    await pause(AFTERMATH)
    return pages.map((page) => Array.from(page.seen.warnings, ([message]) => message))
  }

  const once = (words) => (warnings) => warnings.length === 1 && warnings[0].includes(words)
  const onError = (page, listener) => page.on(core.major === 4 ? 'htmx:response:error' : 'htmx:responseError', listener)

  describe('of an element that leaves the page after its error', () => {
    const ended = core.major === 4 ? 'htmx:finally:request' : 'htmx:afterRequest'
    const row = (more = '') =>
      `<div hx-fallback-error="#m"><p id="row"><button id="go" hx-delete="/r" ${more}></button></p></div>${MESSAGE}`
    const removesRow = (page) => page.on(ended, () => page.find('#row')?.remove())
    const isReported = (warnings) => warnings.some((warning) => warning.includes('although its request failed'))

    it('come when a handler removes it', async () => {
      const cases = [
        [row(), removesRow],
        [row(), removesRow, [DROP]],
        [row('hx-target-500="#a"'), removesRow],
        [row('hx-target-500="#row" hx-swap-500="none"'), removesRow],
        [row('hx-target-500="this"'), removesRow],
      ]
      expect((await warningsOfEach(cases)).map(isReported)).to.eql(cases.map(() => true))
    })

    it('do not come when it stays, a swap removes it, its record is gone, or the server has asked for it', async () => {
      const cases = [
        [row()],
        [row(), removesRow, [200]],
        [row(), removesRow, [404]],
        [row(), removesRow, [{ status: 409, headers: { 'HX-Trigger': 'gone' } }]],
        [row('hx-target-500="#row"')],
        [row('hx-target-500="this" hx-swap-500="outerHTML"')],
        [row('hx-clear-500="#row"')],
        [row('hx-target-500="#a"'), undefined, [{ status: 500, body: 'No <p id="row" hx-swap-oob="true"></p>' }]],
        [row('hx-target="#row"'), undefined, [500, 200]],
      ]
      expect((await warningsOfEach(cases)).map(isReported)).to.eql(cases.map(() => false))
    })
  })

  it('come once for an error that nothing showed', async () => {
    expect(await warningsAfter(await open(go()), 500, 500)).to.satisfy(
      once('A 500 for <button id="go"> showed nothing'),
    )
  })

  if (core.major < 4) {
    it('come for an error whose body is no string', async () => {
      const page = await open(go())
      page.on('htmx:beforeRequest', ({ detail }) => (detail.xhr.responseType = 'arraybuffer'))
      expect(await warningsAfter(page, 500)).to.satisfy(once('showed nothing'))
    })
  }

  it('come for a failed connection and a timeout, and when only unseen things change', async () => {
    const unseenChanges = (page) =>
      onError(page, () => {
        page.find('#a').append(' ', Object.assign(page.document.createElement('p'), { hidden: true }))
        page.find('#a').setAttribute('aria-busy', 'false')
        page.find('#a').className = 'htmx-added'
      })
    const impatient = (page) => Object.assign(page.htmx.config, { timeout: 30, defaultTimeout: 30 })
    const all = await warningsOfEach([
      [go(), null, [DROP]],
      [go(), impatient, [{ fault: 'hang' }]],
      [go(), unseenChanges],
    ])
    for (const warnings of all) expect(warnings).to.satisfy(once('showed nothing'))
  })

  it('do not come when the page has dealt with the error itself', async () => {
    const alert = sinon.spy()
    const cases = [
      [go(), (page) => onError(page, () => page.find('#a').append('Failed'))],
      [go(), (page) => onError(page, () => (page.find('#a').firstChild.data = 'Failed'))],
      [go(), (page) => onError(page, () => page.find('#a').classList.add('failed'))],
      [`${go()}<p id="m" hidden="hidden">Failed</p>`, (page) => onError(page, () => (page.find('#m').hidden = false))],
      [go(), (page) => page.on(core.swapEvent, (event) => event.preventDefault())],
      [go('hx-swap-500="none"')],
      [go('hx-target-500="#a" hx-clear-2xx="#a"'), null, [500, 200]],
      [go('hx-fallback-500="none"')],
      [go(), null, [{ status: 500, headers: { 'HX-Trigger': 'toast' } }]],
    ]
    expect(await warningsOfEach(cases)).to.eql(cases.map(() => []))

    const page = await open(go(), { scripts: [core.script] })
    page.window.alert = alert
    await page.load(DEBUG_BUILD)
    onError(page, () => page.window.alert('Failed'))
    expect([await warningsAfter(page, 500), alert.args]).to.eql([[], [['Failed']]])
  })

  it('come for an error that stays after a success, and not if something has dealt with it', async () => {
    const FAIL_THEN_WORK = [422, 200]
    const cleared = (page) => page.on(core.swapEvent, () => page.find('#a').replaceChildren())
    const [byId, bySelector, ...none] = await warningsOfEach([
      [go('hx-target-422="#a"'), null, FAIL_THEN_WORK],
      [`${go('hx-target-422="next p"')}<p></p>`, null, FAIL_THEN_WORK],
      [go('hx-target-422="#a" hx-clear-2xx="#a"'), null, FAIL_THEN_WORK],
      [go('hx-target-422="#a"'), cleared, FAIL_THEN_WORK],
      [go('hx-target-422="default"'), null, FAIL_THEN_WORK],
      [go('hx-target-422="#a" hx-swap-422="beforeend"'), null, FAIL_THEN_WORK],
    ])
    expect(byId).to.satisfy(once('Add hx-clear-2xx="#a".'))
    expect(bySelector).to.satisfy(once('is still on show'))
    expect(none).to.eql([[], [], [], []])
  })

  it('come when a second error joins the first, and not if something has cleared it', async () => {
    const box = (more) => go(`hx-target-422="#a" ${more}`)
    const empties = (page) => page.on(core.swapEvent, () => page.find('#a').replaceChildren())
    const [inside, beside, ...none] = await warningsOfEach([
      [box('hx-swap="beforeend"'), null, [422, 422]],
      [box('hx-swap="afterend show:top"'), null, [422, 422]],
      [box('hx-swap="beforeend"'), null, [422]],
      [box('hx-swap="beforeend"'), empties, [422, 422]],
      [box('hx-swap="beforeend" hx-clear-error="#a"'), null, [422, 422]],
      [box('hx-swap="beforeend" hx-swap-422="beforeend"'), null, [422, 422]],
    ])
    for (const warnings of [inside, beside]) expect(warnings).to.satisfy(once('Add hx-swap-422="innerHTML"'))
    expect(none).to.eql([[], [], [], []])
  })

  it('come for an error in a dialog that stays closed', async () => {
    const DIALOG = '<dialog id="d"><p id="in"></p></dialog>'
    const opens = (page) => page.on(core.swapEvent, () => page.find('#d').showModal())
    const [named, unnamed, ...none] = await warningsOfEach([
      [go('hx-target-500="#in"') + DIALOG],
      [go('hx-target-500="#in"') + DIALOG.replace(' id="d"', '')],
      [go('hx-target-500="#in" hx-fallback-error="#d"') + DIALOG],
      [go('hx-target-500="#in"') + DIALOG, opens],
      [`<dialog>${go('hx-target-500="next p"')}<p></p></dialog>`],
    ])
    expect(named).to.satisfy(once('Add hx-fallback-500="#d"'))
    expect(unnamed).to.satisfy(once('Give it an id'))
    expect(none).to.eql([[], [], []])
  })

  it('come for a manual popover that nothing closes', async () => {
    const popover = (inside, kind = 'manual', rule = '#m', id = 'id="m"') =>
      `${go(`hx-fallback-error="${rule}"`)}<p ${id} popover="${kind}">M ${inside}</p>`
    function skipsTheWait({ window }) {
      const { setTimeout } = window
      window.setTimeout = (run, delay) => setTimeout.call(window, run, delay === 10_000 ? 100 : delay)
    }
    function closesByItself(page) {
      skipsTheWait(page)
      page.on('response-targets:fallback', () => setTimeout(() => page.find('#m').hidePopover()))
    }
    const [retry, other, unnamed, ...none] = await warningsOfEach([
      [popover('<button hx-response-retry></button>'), skipsTheWait],
      [popover('<button popovertarget="other"></button>'), skipsTheWait],
      [popover('', 'manual', 'next p', ''), skipsTheWait],
      [popover('', 'auto'), skipsTheWait],
      [popover('<button popovertarget="m"></button>'), skipsTheWait],
      [popover('<button commandfor="m" command="hide-popover"></button>'), skipsTheWait],
      [popover('<button class="close"></button>'), skipsTheWait],
      [popover(''), closesByItself],
    ])
    for (const warnings of [retry, other]) expect(warnings).to.satisfy(once('popovertarget="m">Dismiss'))
    expect(unnamed).to.satisfy(once('Give it an id'))
    expect(none).to.eql([[], [], [], [], []])
  })

  if (core.major === 4) {
    it('do not come for errors that the upsert style adds to a list', async () => {
      const options = { scripts: [core.script, core.scriptOf('upsert'), DEBUG_BUILD] }
      const replies = [{ status: 422, body: '<p id="one">No</p>' }, 200]
      expect(await warningsOfEach([[go('hx-target-422="#a" hx-swap-422="upsert"'), null, replies]], options)).to.eql([
        [],
      ])
    })
  }

  it("come when the fallback withholds a form's own 422", async () => {
    const form = `<form hx-post="/r" hx-fallback-error="#m"><button id="go"></button></form>${MESSAGE}`
    const [fragment, page, ...none] = await warningsOfEach([
      [form, null, [422]],
      [form, null, [{ status: 422, body: '<!doctype html><form>Taken</form>' }]],
      [form, null, [{ status: 422, body: '<!doctype html><h1>Unprocessable</h1>' }]],
      [form, null, [json(422, { detail: 'Taken' })]],
      [form, null, [500]],
    ])
    for (const warnings of [fragment, page]) expect(warnings).to.satisfy(once('hx-target-422="default"'))
    expect(none).to.eql([[], [], []])
  })

  it('come when a revealed message is out of sight', async () => {
    const withMessage = (style) => `${go('hx-fallback-error="#m"')}<p id="m" hidden style="${style}">Failed</p>`
    const [hidden, far, plain] = await warningsOfEach([
      [withMessage('display: none')],
      [withMessage('position: absolute; top: 5000px')],
      [withMessage('position: fixed; top: 0')],
    ])
    expect(hidden).to.satisfy(once('CSS hides it'))
    expect(far).to.satisfy(once('outside the window'))
    expect(plain).to.eql([])
  })

  describe('of a login page in a fragment', () => {
    const LOGIN_FORM = '<form><input type="password"></form>'

    async function warningsOfRedirect(location, body, html = go(), options = {}) {
      const page = await open(html, options)
      await page.willReply({ body }, location)
      const redirect = { status: 302, headers: { location } }
      return warningsAfter(page, redirect, redirect)
    }

    it('come once, and name the missing rule, and the option unless it is set', async () => {
      expect(await warningsOfRedirect('/login', LOGIN_FORM)).to.satisfy(once('set responseTargetLoginUrl'))
      const options = { config: { responseTargetLoginUrl: '/door' } }
      expect(await warningsOfRedirect('/door', 'R', go(), options)).to.satisfy(once('"true" to <body>.'))
    })

    it('do not come for a form for a new password, or where nothing is swapped', async () => {
      expect(await warningsOfRedirect('/settings', LOGIN_FORM)).to.eql([])
      expect(await warningsOfRedirect('/login', LOGIN_FORM, go('hx-swap="none"'))).to.eql([])
    })
  })

  it('do not come for a request that the extension is not asked about', async () => {
    const page = await open(go(core.major === 4 ? '' : 'hx-ext="ignore:response-targets"'))
    if (core.major === 4) {
      page.on(
        'htmx:config:request',
        ({ detail }) => (detail.ctx.request.headers['HX-History-Restore-Request'] = 'true'),
      )
    }
    expect(await warningsAfter(page, 500, DROP)).to.eql([])
  })
})
