import { expect } from 'chai'
import { describeOnCores, DROP, go, json, pause, RETRY, until } from '../support/page.js'
import { openWithRetry, WORDS } from '../support/sequences.js'

describeOnCores('a message and its unresolved failures', (core) => {
  const open = (html, options) => openWithRetry(core, html, options)
  const refusal = (detail) => json(409, { detail })
  const source = (id, more = '', verb = 'get') =>
    `<button id="${id}" hx-${verb}="/${id}" hx-trigger="click, tick" ${more || 'hx-swap="none"'}></button>`
  const FORM = `<form hx-post="/save" hx-swap="none"><button id="go"></button>
    <input id="field" hx-post="/check" hx-trigger="keyup" hx-swap="none"></form>`

  async function pressEnter(page, reply) {
    await page.willReply(reply)
    page.find('#field').dispatchEvent(new page.window.KeyboardEvent('keyup', { key: 'Enter' }))
    await page.idle()
  }

  for (const validation of [204, 503]) {
    it(`keeps a failed save when a field of its form checks itself and gets a ${validation}`, async () => {
      const page = await open(FORM)
      await page.request(503)
      await pressEnter(page, validation)
      expect([page.shows(), await page.retry()]).to.eql([
        true,
        ['POST /save', ...(validation === 503 ? ['POST /check'] : [])],
      ])
    })
  }

  for (const handler of ["htmx.ajax('POST', '/other', '#a')", "htmx.trigger('#other', 'tick')"]) {
    it(`counts a click handler's ${handler} as the user's doing`, async () => {
      const page = await open(`${source('save', '', 'post')}${source('other', '', 'post')}<i id="next"></i>`)
      page.find('#next').addEventListener('click', () => page.window.eval(handler))
      await page.request(refusal('Name taken'), '#save')
      await page.request(refusal('Board locked'), '#next')
      expect([page.text('#why'), await page.retry(503)]).to.eql(['Board locked', ['POST /other']])
      await page.request(200, '#next')
      expect(page.shows(), 'after a second try').to.equal(true)
      await page.request(200, '#next')
      expect(page.shows(), 'after moving on').to.equal(false)
    })
  }

  it('takes neither Tab nor the focus for a sign that the user has moved on', async () => {
    const page = await open(`${go()}<input id="f" hx-get="/f" hx-trigger="keyup, focus" hx-swap="none">`)
    await page.request(503)
    await page.willReply(200)
    page.find('#f').focus()
    page.find('#f').dispatchEvent(new page.window.KeyboardEvent('keyup', { key: 'Tab', bubbles: true }))
    await page.idle()
    expect([page.shows(), (await page.received()).at(-1)]).to.eql([true, 'GET /f'])
  })

  it('keeps the click on a retry button in a shadow root from its host, and no other', async () => {
    const page = await open('<div id="host"></div>', { message: '<p id="m" hidden></p>' })
    const root = page.find('#host').attachShadow({ mode: 'open' })
    const seen = []
    root.innerHTML = `<i></i>${RETRY}`
    page.find('#host').addEventListener('click', () => seen.push('host'))
    for (const selector of ['i', '#retry']) {
      root.querySelector(selector).dispatchEvent(new page.window.MouseEvent('click', { bubbles: true, composed: true }))
    }
    page.document.dispatchEvent(new page.window.MouseEvent('click', { bubbles: true }))
    page.find('#host').click()
    expect(seen).to.eql(['host', 'host'])
  })

  it('tells calls of htmx.ajax without a source apart by method and path', async () => {
    const page = await open('')
    async function showsAfter(reply, method, path) {
      await page.willReply(reply)
      await page.htmx.ajax(method, path, '#a')
      await page.idle()
      return page.shows()
    }
    const steps = [
      [503, 'POST', '/r'],
      [200, 'GET', '/r'],
      [200, 'POST', '/count'],
      [200, 'POST', '/r'],
    ]
    const shown = []
    for (const step of steps) shown.push(await showsAfter(...step))
    expect(shown).to.eql([true, true, true, false])
  })

  it("shows the user's failure before a script's, and its default text once that one is resolved", async () => {
    const page = await open(source('mine') + source('other'))
    await page.request(refusal('Mine'), '#mine')
    await page.tick(refusal('Other'), '#other')
    expect(page.text('#why')).to.equal('Mine')
    await page.tick(200, '#mine')
    expect([page.shows(), page.text('#why')]).to.eql([true, 'Failed'])
    await page.tick(200, '#other')
    expect(page.shows()).to.equal(false)
  })

  for (const [swap, repeated] of [
    ['innerHTML', ['GET /three']],
    ['beforeend', ['GET /three', 'GET /two']],
  ]) {
    it(`of two failed GETs for one target under ${swap}, repeats ${repeated.length}`, async () => {
      const page = await open(['two', 'three'].map((id) => source(id, `hx-target="#a" hx-swap="${swap}"`)).join(''))
      for (const id of ['#two', '#three']) await page.request(503, id)
      expect((await page.retry()).sort()).to.eql(repeated)
    })
  }

  it('stays, with a busy button, until all that a retry repeats has ended', async () => {
    const page = await open(source('one') + source('two'))
    const state = () => [page.shows(), page.find('#retry').getAttribute('aria-disabled')]
    for (const id of ['#one', '#two']) await page.tick(503, id)
    await page.willReply({ fault: 'hang' })
    page.find('#retry').click()
    await until(() => page.seen.inFlight.size === 2)
    await page.finish(200, '/one')
    expect(state()).to.eql([true, 'true'])
    await page.finish(503, '/two')
    expect(state()).to.eql([true, null])
  })

  describe('for pollers', () => {
    const poller = (id) => `<i hx-get="/${id}" hx-trigger="every 20ms" hx-swap="none"></i>`

    it("stays while one of them still fails, and shows that one's latest words", async () => {
      const page = await open(poller('one') + poller('two'))
      await page.answerHeld(503, '/one')
      await until(() => page.shows())
      await page.answerHeld(refusal('Down'), '/two')
      await until(() => page.text('#why') === 'Down')
      await page.willReply(200, '/one')
      await page.willReply(refusal('Still down'), '/two')
      await until(() => page.text('#why') === 'Still down')
      await pause(60)
      expect(page.shows()).to.equal(true)
      await page.willReply(200, '/two')
      await until(() => !page.shows())
    })

    it("keeps one's failure while the other fails again and then recovers", async () => {
      const page = await open(poller('one') + poller('two'))
      await page.answerHeld(503, '/one')
      await until(() => page.shows())
      await page.willReply({ fault: 'hang' }, '/one')
      for (const words of ['Down', 'Still down']) {
        await page.answerHeld(refusal(words), '/two')
        await until(() => page.text('#why') === words)
        await page.willReply({ fault: 'hang' }, '/two')
      }
      await page.answerHeld(200, '/two')
      await until(() => page.text('#why') !== 'Still down')
      expect(page.shows()).to.equal(true)
      await page.answerHeld(200, '/one')
      await until(() => !page.shows())
    })

    it('comes after a call of retry() that the next poll has overtaken', async () => {
      const page = await open(poller('r'))
      const calls = []
      page.on('response-targets:fallback', (event) => calls.push(event.detail.retry) === 1 && event.preventDefault())
      await page.answerHeld(503)
      await until(async () => (await page.received()).length > 3)
      expect([calls.length, page.shows()]).to.eql([1, false])
      calls[0]()
      await until(() => page.shows())
    })
  })

  describe('gives the focus back', () => {
    const HTML = `${go()}<input id="before">`
    const focusedAfter = async (page, ...selectors) => {
      await page.request(503)
      for (const selector of selectors) page.find(selector).focus()
      await page.retry()
      return page.document.activeElement.id
    }

    it('to where it came from', async () => {
      expect(await focusedAfter(await open(HTML), '#before', '#retry')).to.equal('before')
    })

    it('or else to the source', async () => {
      expect(await focusedAfter(await open(HTML), '#retry')).to.equal('go')
    })

    it('only if it has it', async () => {
      expect(await focusedAfter(await open(HTML), '#retry', '#before')).to.equal('before')
    })
  })

  describe("beside a framework's modal", () => {
    const modal = (style) => `<div id="d" aria-modal="true" style="position: fixed; ${style}">${go()}</div>`

    // happy-dom has no layout.
    for (const [kind, style] of Object.entries({
      'an offcanvas on the right': 'inset: 0 0 0 auto; width: 80px',
      'a centred panel': 'inset: 40px',
    })) {
      core.itInBrowser(`shows within ${kind}`, async () => {
        const page = await open(modal(style))
        await page.request(503)
        expect([page.find('#m').parentNode.id, page.canPress(page.find('#retry'))]).to.eql(['d', true])
      })
    }

    it('moves into one that has slid into view', async () => {
      const page = await open(modal('inset: 0'))
      page.find('#d').checkVisibility = () => false
      await page.request(503)
      delete page.find('#d').checkVisibility
      page.find('#d').dispatchEvent(new page.window.Event('transitionend'))
      await page.drawn()
      expect(page.find('#m').parentNode.id).to.equal('d')
    })

    it('is neither inert nor hidden from a screen reader', async () => {
      const page = await open(modal('inset: 0'), { message: `<p id="m" hidden inert aria-hidden="true">${RETRY}</p>` })
      await page.request(503)
      expect([page.shows(), page.find('#m').closest('[inert], [aria-hidden]')]).to.eql([true, null])
    })

    it('comes to rest when it is aria-modal itself', async () => {
      const message = `<div id="m" aria-modal="true" hidden style="position: fixed; inset: 0">${WORDS}${RETRY}</div>`
      const page = await open(`<dialog id="d">${go()}</dialog>`, { message })
      page.find('#d').showModal()
      await page.request(503)
      let changes = 0
      new page.window.MutationObserver(() => changes++).observe(page.document.body, { childList: true, subtree: true })
      page.find('#d').className = 'changed'
      await pause(20)
      expect([page.find('#m').parentNode.id, changes]).to.eql(['d', 0])
    })
  })

  it('does not search the page again for a change that has nothing to do with it', async () => {
    const page = await open(go())
    await page.request(503)
    let searches = 0
    const { document } = page
    const search = document.querySelectorAll.bind(document)
    document.querySelectorAll = (selector) => ++searches && search(selector)
    page.find('#b').append(document.createElement('i'))
    page.find('#b').className = 'changed'
    await page.drawn()
    expect(searches).to.equal(0)
    page.find('#b').setAttribute('aria-modal', 'true')
    await page.drawn()
    expect(searches).to.be.above(0)
  })

  if (core.major < 4) return

  describe('on htmx 4', () => {
    const beside = (name) => ({ scripts: [core.script, core.scriptOf(name), core.extension] })

    for (const [how, html] of Object.entries({
      'the message': go(),
      'a template': `${go('hx-target-network="#a" hx-template-network="#t"')}<template id="t">T</template>`,
    })) {
      it(`${how} for a failed connection leaves history alone and starts no view transition`, async () => {
        const page = await open(html, { config: { transitions: true } })
        let transitions = 0
        page.document.startViewTransition = (change) => ({ finished: Promise.resolve(++transitions && change()) })
        page.window.history.replaceState({ mine: true }, '')
        await page.request(DROP)
        await until(() => page.shows() || page.text('#a') === 'T')
        expect([{ ...page.window.history.state }, transitions]).to.eql([{ mine: true }, 0])
      })
    }

    it('htmx-2-compat hears of no swap after a failed connection', async () => {
      const page = await open(go(), beside('compat'))
      const heard = []
      for (const name of ['htmx:beforeSwap', 'htmx:afterSwap']) page.on(name, () => heard.push(name))
      await page.request(DROP)
      expect([page.shows(), heard]).to.eql([true, []])
    })

    core.itInBrowser('goes once a retried stream starts', async () => {
      const page = await open(go(), beside('sse'))
      await page.request(503)
      await page.willReply({ fault: 'stream', headers: { 'content-type': 'text/event-stream' }, body: 'data: S\n\n' })
      page.find('#retry').click()
      await until(() => page.text('#ok') === 'S')
      expect(page.shows()).to.equal(false)
    })

    core.itInBrowser('Back through hx-history-cache brings no dead button', async () => {
      const html = `${go('hx-target-error="#a" hx-template-error="#t"')}<template id="t">${RETRY}</template>
        <a id="next" href="/next" hx-boost="true"></a>`
      const page = await core.open(html, { ...beside('history-cache'), ownHistory: true })
      await page.request(503)
      await page.request({ body: 'Next' }, '#next')
      page.window.history.back()
      await until(() => page.find('#retry'))
      await until(() => !page.shows('#retry'))
    })
  })
})
