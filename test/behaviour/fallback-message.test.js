import { expect } from 'chai'
import { describeOnCores, DROP, EXTENSION, go, MESSAGE, pause, until } from '../support/page.js'

describeOnCores('when a fallback message comes and goes', (core) => {
  const OTHER = '<button id="other" hx-get="/other" hx-swap="none"></button>'
  const SCRIPTED = '<i id="scripted" hx-get="/r" hx-trigger="tick" hx-swap="none"></i>'
  const POLLER = '<i id="poller" hx-get="/poll" hx-trigger="every 5ms" hx-sync="this:drop" hx-swap="none"></i>'
  const WITH_STATUS = '<p id="m" hidden hx-response-text="status">Failed</p>'

  async function tick(page, reply) {
    await page.willReply(reply)
    page.htmx.trigger('#scripted', 'tick')
    await page.idle()
  }

  /** A page whose poller always has a request waiting at the server. `poll` answers it and waits for the next. */
  async function openPolling(html, options) {
    const page = await core.openWithFallback(html, options)
    await page.willReply({ fault: 'hang' }, '/poll')
    page.document.body.insertAdjacentHTML('beforeend', POLLER)
    page.htmx.process(page.find('#poller'))
    await until(() => page.seen.inFlight.size)
    async function poll(reply) {
      const [waiting] = page.seen.inFlight
      await page.answerOnce(reply, '/poll')
      await until(() => page.seen.inFlight.size && !page.seen.inFlight.has(waiting))
    }
    async function click(reply, source = '#go', path = '/r') {
      await page.start(source, path)
      await page.finish(reply, path)
    }
    return { page, poll, click }
  }

  const KINDS = {
    'a hidden element': MESSAGE,
    'a dialog': '<dialog id="m">Failed</dialog>',
    'a popover': '<p id="m" popover="manual">Failed</p>',
  }
  for (const [kind, message] of Object.entries(KINDS)) {
    it(`shows ${kind}, keeps it for a second error, and hides it after a retry that works`, async () => {
      const page = await core.openWithFallback(go(), { message })
      const states = []
      for (const reply of [500, DROP, 200, 500]) {
        await page.request(reply)
        states.push(page.shows())
      }
      expect(states).to.eql([true, true, false, true])
      if (core.inBrowser) expect(page.find('#m').matches(':modal')).to.equal(kind === 'a dialog')
    })

    it(`keeps ${kind} out of the markup that htmx saves for Back, and on show`, async () => {
      const scripts = [core.script, ...(core.major === 4 ? [core.scriptOf('history-cache')] : []), EXTENSION]
      const onward = SCRIPTED.replace('hx-swap', 'hx-push-url="true" hx-swap')
      const withText = message.replace('Failed', '<b hx-response-text="status">Failed</b>')
      const page = await core.openWithFallback(go() + onward, { message: withText, scripts })
      const atFirst = page.find('#m').outerHTML
      let saved
      page.on('htmx:historyItemCreated', ({ detail }) => (saved = detail.item.content))
      page.on('htmx:history:cache:after:save', ({ detail }) => (saved = detail.content))
      await page.request(500)
      await tick(page, 200)
      expect(saved).to.include(atFirst)
      expect([page.shows(), page.text('#m')]).to.eql([true, '500'])
      await page.request(200)
      expect([page.shows(), page.text('#m')]).to.eql([false, 'Failed'])
    })
  }

  it('fires an event that the page can cancel', async () => {
    const page = await core.openWithFallback(go())
    const heard = []
    page.on('response-targets:fallback', (event) => {
      heard.push([event.target.id, event.detail.source.id, event.detail.status, event.detail.text])
      event.preventDefault()
    })
    await page.request(503)
    await page.request(DROP)
    expect(heard).to.eql([
      ['m', 'go', 503, 'R'],
      ['m', 'go', 'network', ''],
    ])
    expect([page.shows(), page.changed]).to.eql([false, {}])
  })

  it('lets a listener take the message out of the page', async () => {
    const page = await core.openWithFallback(go(), { message: KINDS['a dialog'] })
    page.on('response-targets:fallback', ({ target }) => target.remove())
    await page.request(500)
    await page.request(200)
    expect([page.changed, page.complaints]).to.eql([{ ok: 'R' }, []])
  })

  it('makes way for another message, and for an error that has a place', async () => {
    const html = `${go('hx-target-422="#a"')}<p id="offline" hidden>Offline</p>`
    const page = await core.openWithFallback(html, { more: 'hx-fallback-network="#offline"' })
    const states = []
    for (const reply of [500, DROP, 422]) {
      await page.request(reply)
      states.push([page.shows(), page.shows('#offline')])
    }
    expect(states).to.eql([
      [true, false],
      [false, true],
      [false, false],
    ])
  })

  it('is shown when the error is swapped into it, but not by a swap that shows nothing', async () => {
    const message = '<dialog id="m"><p id="inside"></p></dialog>'
    const page = await core.openWithFallback(go('hx-target-4xx="#inside" hx-swap-404="none"'), { message })
    page.on('response-targets:fallback', (event) => event.preventDefault())
    await page.request(409)
    expect([page.shows(), page.text('#inside')]).to.eql([true, 'R'])
    await page.request(404)
    expect(page.shows()).to.equal(false)
    await page.request({ status: 500, headers: { 'HX-Retarget': '#inside' } })
    expect(page.shows()).to.equal(true)
  })

  it('stays for an error that a form inside it shows there', async () => {
    const dialog =
      '<dialog id="sign-in"><i id="try" hx-post="/r" hx-swap="none" hx-target-422="next p" hx-swap-422="innerHTML"></i><p></p></dialog>'
    const page = await core.openWithFallback(go() + dialog, { more: 'hx-fallback-401="#sign-in"' })
    await page.request(401)
    await page.request(422, '#try')
    expect([page.shows('#sign-in'), page.text('#sign-in p')]).to.eql([true, 'R'])
    await page.request(204, '#try')
    expect(page.shows('#sign-in')).to.equal(false)
  })

  it('goes after a success that the person started anywhere, by a click or by typing', async () => {
    const field = '<input id="field" hx-get="/r" hx-trigger="input" hx-swap="none">'
    const page = await core.openWithFallback(go() + OTHER + field)
    await page.request(500)
    await page.request(200, '#other')
    expect(page.shows()).to.equal(false)
    await page.request(500)
    await page.willReply(200)
    page.find('#field').dispatchEvent(new page.window.Event('input'))
    await page.idle()
    expect(page.shows()).to.equal(false)
  })

  it('stays after a request that was sent before it appeared, and after an abort', async () => {
    const page = await core.openWithFallback(go() + OTHER)
    await page.start('#other', '/other')
    await page.start()
    await page.finish(500)
    await page.finish(200, '/other')
    await page.start()
    page.htmx.trigger('#go', 'htmx:abort')
    await page.idle()
    expect(page.shows()).to.equal(true)
  })

  for (const [trigger, type] of [
    ['keyup delay:60ms', 'keyup'],
    ['click delay:60ms', 'click'],
  ]) {
    it(`stays after a ${type} from before the error, which a delay has held back`, async () => {
      const page = await core.openWithFallback(`${go()}<i id="late" hx-get="/late" hx-trigger="${trigger}"></i>`)
      await page.start()
      page.htmx.trigger('#late', type)
      await pause(5)
      await page.answerHeld(500)
      await until(() => page.shows())
      await page.answerHeld(200, '/late')
      await page.idle()
      expect([page.shows(), page.text('#late')]).to.eql([true, 'R'])
    })
  }

  it('stays after a click from before the error, which a queue has held back', async () => {
    const queued = OTHER.replace('hx-swap', 'hx-sync="this:queue all" hx-swap')
    const page = await core.openWithFallback(go() + queued)
    await page.start('#other', '/other')
    page.find('#other').click()
    await page.start()
    await page.finish(500)
    await page.answerHeld(200, '/other')
    await until(async () => (await page.received()).length === 3)
    await page.idle()
    expect(page.shows()).to.equal(true)
  })

  for (const type of ['mouseenter', 'focus', 'scroll']) {
    it(`stays after a success that ${type} has set off`, async () => {
      const page = await core.openWithFallback(`${go()}<i id="tip" hx-get="/r" hx-trigger="${type}"></i>`)
      await page.request(500)
      await page.willReply(200)
      page.htmx.trigger('#tip', type)
      await page.idle()
      expect([page.shows(), page.text('#tip')]).to.eql([true, 'R'])
    })
  }

  it('goes after a queued second try that works', async () => {
    const page = await core.openWithFallback(go('hx-sync="this:queue last"'))
    await page.start()
    page.find('#go').click()
    await page.answerOnce(500, '/r')
    await until(() => page.shows())
    await page.answerHeld(200)
    await page.idle()
    expect([page.shows(), page.changed]).to.eql([false, { ok: 'R' }])
  })

  it("outlasts a script's failure and success, and shows each time that a script fails", async () => {
    const page = await core.openWithFallback(go() + SCRIPTED, { message: WITH_STATUS })
    await page.request(500)
    await tick(page, 503)
    await tick(page, 200)
    expect([page.shows(), page.text('#m')]).to.eql([true, '500'])
    for (const fail of [() => tick(page, 503), () => page.htmx.ajax('GET', '/r', { source: '#scripted' })]) {
      page.find('#m').hidden = true
      await fail()
      expect([page.shows(), page.text('#m')]).to.eql([true, '503'])
    }
    await tick(page, 200)
    expect(page.shows()).to.equal(false)
  })

  it("keeps a failed save on show through a poller's success and failure", async () => {
    const { page, poll, click } = await openPolling(go(), { message: WITH_STATUS })
    await click(500)
    for (const reply of [200, 200, 503, 200]) await poll(reply)
    expect([page.shows(), page.text('#m')]).to.eql([true, '500'])
  })

  it("lets the person's failure take the message over from a poller", async () => {
    const { page, poll, click } = await openPolling(go(), { message: WITH_STATUS })
    await poll(503)
    await click(500)
    for (const reply of [200, 200]) await poll(reply)
    expect([page.shows(), page.text('#m')]).to.eql([true, '500'])
  })

  it('shows once for a poller that keeps failing, until it has succeeded', async () => {
    const { page, poll } = await openPolling('')
    let events = 0
    page.on('response-targets:fallback', () => events++)
    const states = []
    for (const step of [503, 503, 'dismiss', 503, 500, 200, 503, 200]) {
      if (step === 'dismiss') page.find('#m').hidden = true
      else await poll(step)
      states.push(page.shows())
    }
    expect([states, events]).to.eql([[true, true, false, false, false, false, true, false], 2])
  })

  it('goes on Back and when the page is put away, but not for a link to a fragment', async () => {
    const page = await core.openWithFallback(go())
    const showsAfter = async (type, state) => {
      await page.request(500)
      const event = Object.defineProperty(new page.window.Event(type), 'state', { value: state })
      // htmx's own listener would restore a page.
      page.window.onpopstate = null
      page.window.dispatchEvent(event)
      return page.shows()
    }
    expect(await showsAfter('popstate', null)).to.equal(true)
    expect(await showsAfter('pagehide')).to.equal(false)
    expect(await showsAfter('popstate', { htmx: true })).to.equal(false)
  })

  for (const message of ['<dialog id="m" hidden>Failed</dialog>', '<p id="m" popover="manual" hidden>Failed</p>']) {
    it(`shows and hides ${message}, which is hidden twice over`, async () => {
      const page = await core.openWithFallback(go(), { message })
      await page.request(500)
      expect(page.shows()).to.equal(true)
      await page.request(200)
      expect(page.shows()).to.equal(false)
    })
  }
})
