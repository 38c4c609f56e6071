import { expect } from 'chai'
import { collectGarbage, describeOnCores, DROP, pause, until } from '../support/page.js'
import { openWithRetry } from '../support/sequences.js'

describeOnCores('several failures in one message', (core) => {
  const open = (html, options) => openWithRetry(core, html, options)
  const QUIET = 'hx-swap="none"'
  const button = (id, verb = 'post', more = QUIET) =>
    `<button type="button" id="${id}" hx-${verb}="/${id}" hx-trigger="click, tick" ${more}></button>`
  const toggle = (id, more = '') => `<input type="checkbox" id="${id}" name="${id}" hx-post="/${id}" ${QUIET} ${more}>`
  const pathsOf = (requests) => requests.map((request) => request.split(/[ ?]/)[1])

  async function failAll(page, ...sources) {
    for (const source of sources) await page.request(503, source)
  }

  /** Adds markup whose requests start by themselves. */
  async function bring(page, html, reply, path = '/panel') {
    await page.willReply(reply, path)
    page.find('#a').innerHTML = html
    page.htmx.process(page.find('#a'))
    await until(() => page.shows())
    await page.idle()
  }

  it("saving a form resolves its field's failed validation", async () => {
    const page = await open(`<form hx-post="/save" ${QUIET}>
      <input id="age" name="age" hx-get="/check" hx-trigger="click" ${QUIET}><button id="save"></button></form>`)
    await failAll(page, '#save', '#age')
    await page.request(204, '#save')
    expect(page.shows()).to.equal(false)
  })

  it('a retry() that is kept does nothing once its failure has been forgotten', async () => {
    const page = await open(button('x'))
    let retry
    page.on('response-targets:fallback', ({ detail }) => (retry = detail.retry))
    await failAll(page, '#x')
    await page.request(204, '#x')
    await pause(10)
    collectGarbage()
    retry()
    await page.idle()
    expect(await page.received()).to.have.length(2)
  })

  it('a template offers no retry for a request that a later one has overtaken', async () => {
    const rules = 'hx-target-error="#a" hx-template-error="#t" hx-target="#b"'
    const page = await open(`${button('x', 'get', rules) + button('y', 'get', rules)}
      <template id="t"><button id="again" hx-response-retry></button></template>`)
    await page.start('#x', '/x')
    await page.willReply(200, '/y')
    page.find('#y').click()
    await until(() => page.text('#b') === 'R')
    await page.answerHeld(503, '/x')
    await page.idle()
    expect(page.find('#again').hidden).to.equal(true)
  })

  it('a click on the body that sends a request leaves an earlier failure to Try again', async () => {
    const page = await open(button('x') + `<i hx-post="/y" hx-trigger="go from:body" ${QUIET}></i>`)
    await failAll(page, '#x')
    page.document.body.addEventListener('click', () => page.htmx.trigger('body', 'go'), { once: true })
    await failAll(page, 'body')
    expect(pathsOf(await page.retry())).to.eql(['/x', '/y'])
  })

  it('a declined retry unchecks its box again, and leaves an editor of its form alone', async () => {
    const page = await open(
      `<form>${toggle('x', 'hx-reset-error="this" hx-confirm="Sure?"')}<p contenteditable>Note</p></form>`,
    )
    page.onEnd(() => page.find('[contenteditable]').replaceChildren())
    page.window.confirm = () => true
    await failAll(page, '#x')
    page.window.confirm = () => false
    expect([await page.retry(), page.find('#x').checked, page.text('[contenteditable]')]).to.eql([[], false, ''])
  })

  describe('Try again', () => {
    it('sends a request whose target has left the page, if a new one has taken its place', async () => {
      const page = await open(button('x', 'post', 'hx-target="next output"') + '<output></output>')
      await failAll(page, '#x')
      page.find('output').outerHTML = '<output></output>'
      await page.retry()
      expect(page.text('output')).to.equal('R')
    })

    it('sends each entry of an emptied form that has no button', async () => {
      const ended = core.major === 4 ? 'finally:request' : 'after-request'
      const page = await open(
        `<form hx-post="/say" ${QUIET} hx-on:htmx:${ended}="this.reset()"><input name="say"></form>`,
      )
      await page.willReply(503)
      for (const text of ['one', 'two']) {
        page.find('input').value = text
        page.find('input').dispatchEvent(new page.window.Event('input', { bubbles: true }))
        page.find('form').requestSubmit()
        await page.idle()
      }
      await page.request(204, '#retry')
      await until(() => !page.shows())
      expect((await page.received()).slice(2)).to.eql(['POST /say say=one', 'POST /say say=two'])
    })

    it('saves every switch, one at a time and oldest first, and then repeats the GETs', async () => {
      const page = await open(button('read', 'get') + toggle('x') + toggle('y'))
      await failAll(page, '#read', '#y', '#x')
      await page.willReply({ fault: 'hang' })
      page.find('#retry').click()
      for (const path of ['/y', '/x', '/read']) {
        await until(() => page.seen.inFlight.size)
        expect([page.seen.inFlight.size, page.find('#retry').getAttribute('aria-disabled')]).to.eql([1, 'true'])
        await page.answerHeld(204, path)
      }
      await until(() => !page.shows())
      expect(pathsOf(await page.received())).to.eql(['/read', '/y', '/x', '/y', '/x', '/read'])
    })

    it("stops at a write of the user's that fails again, which stays first in line", async () => {
      const page = await open(toggle('x') + button('checkout'))
      await failAll(page, '#x', '#checkout')
      expect([pathsOf(await page.retry(503)), pathsOf(await page.retry())]).to.eql([['/x'], ['/x', '/checkout']])
    })

    it('stops at a write that its own element is sending again', async () => {
      const page = await open(toggle('x') + button('checkout'))
      await failAll(page, '#x', '#checkout')
      await page.start('#x', '/x')
      page.find('#retry').click()
      await pause(10)
      await page.finish(503, '/x')
      expect(pathsOf(await page.received())).to.eql(['/x', '/checkout', '/x'])
    })

    it('goes on after a search by POST that fails again, which saves nothing', async () => {
      const page = await open(
        `<input type="search" id="find" hx-post="/find" hx-trigger="click" ${QUIET}>${toggle('x')}`,
      )
      await failAll(page, '#find', '#x')
      await page.willReply(503, '/find')
      expect([pathsOf(await page.retry()), page.shows()]).to.eql([['/find', '/x'], true])
    })

    it('no longer stops at a write that the server has refused, or the user has declined', async () => {
      const page = await open(toggle('x') + toggle('y', 'hx-confirm="Sure?"') + toggle('z'))
      page.window.confirm = () => true
      await failAll(page, '#x', '#y', '#z')
      page.window.confirm = () => false
      const presses = [await page.retry(409), await page.retry(), await page.retry()]
      expect([presses.map(pathsOf), page.marked(), page.text('#count')]).to.eql([[['/x'], [], ['/z']], ['x', 'y'], '2'])
    })

    it('sends a write that replaces the page last', async () => {
      const page = await open(`<p>${button('leave', 'post', 'hx-target="body"')}</p>${toggle('x')}`)
      await failAll(page, '#leave', '#x')
      expect(pathsOf(await page.retry())).to.eql(['/x', '/leave'])
    })

    it('saves a form before the link that would replace it', async () => {
      const page = await open(`<nav>${button('link', 'get', 'hx-target="#main"')}</nav>
        <main id="main"><form hx-post="/save" hx-target="#main"><button id="save"></button></form></main>`)
      await failAll(page, '#save', '#link')
      expect([pathsOf(await page.retry()), page.shows()]).to.eql([['/save', '/link'], false])
    })

    it('sends neither a delete that the user has walked away from, nor the link that would hide it', async () => {
      const page = await open(
        `<nav>${button('link', 'get', 'hx-target="#main"')}</nav><main id="main">${button('x', 'delete')}</main>`,
      )
      await failAll(page, '#x', '#link')
      expect([await page.retry(), page.marked(), page.shows('#retry')]).to.eql([[], ['x'], false])
    })

    it('forgets a later GET whose element a retry has replaced', async () => {
      const page = await open(
        `<p id="list">${toggle('x').replace(QUIET, 'hx-target="#list"')}${button('more', 'get')}</p>`,
      )
      await failAll(page, '#x', '#more')
      expect([pathsOf(await page.retry()), page.shows()]).to.eql([['/x'], false])
    })

    it('saves two checkboxes that each redraw their list, and swaps only for the last', async () => {
      const redraws = (id) => toggle(id).replace(QUIET, 'hx-target="#list"')
      const page = await open(`<p id="list">${redraws('x')}${redraws('y')}</p>`)
      await failAll(page, '#x', '#y')
      expect([pathsOf(await page.retry()), page.text('#list'), page.shows()]).to.eql([['/x', '/y'], 'R', false])
    })

    it('does not undo another field of the form that has been saved since', async () => {
      const page = await open(`<form>${toggle('x')}${toggle('y')}</form>`)
      await failAll(page, '#x')
      await page.request(200, '#y')
      expect(await page.retry()).to.eql(['POST /x x=on&y=on'])
    })

    it('skips a write that it cannot repeat, which keeps the message up', async () => {
      const page = await open(toggle('x') + toggle('y'))
      await failAll(page, '#x', '#y')
      page.find('#x').value = 'another record'
      expect([pathsOf(await page.retry()), page.shows(), page.shows('#retry')]).to.eql([['/y'], true, false])
    })

    it('saves two switches of one form that their rules have reverted', async () => {
      const rule = 'hx-reset-error="this"'
      const page = await open(`<form>${toggle('x', `checked ${rule}`)}${toggle('y', rule)}</form>`)
      await failAll(page, '#x', '#y')
      expect([await page.retry(), page.shows()]).to.eql([['POST /x', 'POST /y y=on'], false])
    })

    it('repeats calls of htmx.ajax that share the body', async () => {
      const page = await open('')
      await page.willReply(503)
      for (const id of ['a', 'b', 'ok']) await page.htmx.ajax('GET', `/${id}`, `#${id}`)
      await page.idle()
      expect(pathsOf(await page.retry())).to.eql(['/a', '/b', '/ok'])
    })
  })

  describe('a later failure', () => {
    const ROW = `<form id="row" hx-put="/save" hx-swap="outerHTML"><button id="save"></button>
      ${button('cancel', 'get', 'hx-target="#row" hx-swap="outerHTML"')}
      <input id="check" hx-get="/check" hx-trigger="click" hx-target="#row" hx-swap="outerHTML"></form>`

    it('replaces a save that it would cancel', async () => {
      const page = await open(ROW)
      await failAll(page, '#save', '#cancel')
      expect(pathsOf(await page.retry())).to.eql(['/cancel'])
    })

    it("does not, if it is a field's own request", async () => {
      const page = await open(ROW)
      await failAll(page, '#save', '#check')
      expect(pathsOf(await page.retry())).to.eql(['/save'])
    })

    it("also ends the retry() of that save's event", async () => {
      const page = await open(ROW)
      const calls = []
      page.on('response-targets:fallback', (event) => calls.push(event.detail.retry) && event.preventDefault())
      await failAll(page, '#save', '#cancel')
      for (const retry of calls) retry()
      await page.idle()
      expect(pathsOf(await page.received())).to.eql(['/save', '/cancel', '/cancel'])
    })

    it('replaces a write whose own failure arrives after it', async () => {
      const page = await open(button('approve') + button('reject'))
      await page.start('#approve', '/approve')
      await page.start('#reject', '/reject')
      await page.finish(503, '/reject')
      await page.finish(503, '/approve')
      await page.willReply(204, '/reject')
      expect(pathsOf(await page.retry())).to.eql(['/reject'])
    })

    it('replaces a write if it is a boosted link', async () => {
      const page = await open(`${button('save')}<a id="link" href="/link" hx-boost="true" hx-target="#a"></a>`)
      await failAll(page, '#save', '#link')
      expect(pathsOf(await page.retry(503))).to.eql(['/link'])
    })

    for (const [what, html] of [
      [
        'a form that saves on change',
        `<form hx-post="/x" hx-trigger="change" ${QUIET}><input type="checkbox" id="x"></form>`,
      ],
      ['a field of a form without a submit button', `<form>${toggle('x')}</form>`],
      ['a field of a form with a submit button', `<form>${toggle('x')}<button></button></form>`],
      ['a search box', `<input type="search" id="x" hx-post="/x" hx-trigger="click" ${QUIET}>`],
    ]) {
      it(`keeps the failure of ${what}`, async () => {
        const page = await open(html + button('other'))
        await failAll(page, '#x', '#other')
        expect(pathsOf(await page.retry())).to.eql(['/x', '/other'])
      })
    }
  })

  describe('one element', () => {
    const radio = (id) => `<input type="radio" name="plan" id="${id}" value="${id}" hx-post="/${id}" ${QUIET}>`

    it('is a whole group of radios', async () => {
      const page = await open(radio('basic') + radio('pro'))
      await failAll(page, '#basic', '#pro')
      expect(await page.retry()).to.eql(['POST /pro plan=pro'])
    })

    it("shows nothing for a radio's failure that arrives after a later choice was saved", async () => {
      const page = await open(radio('basic') + radio('pro'))
      await page.start('#basic', '/basic')
      await page.start('#pro', '/pro')
      await page.finish(204, '/pro')
      await page.finish(503, '/basic')
      expect(page.shows()).to.equal(false)
    })

    it('is neither two lists nor the two requests of one drop', async () => {
      const list = (id, inside = '') => `<div id="${id}" hx-post="/${id}" hx-trigger="drop" ${QUIET}>${inside}</div>`
      const page = await open(list('first') + list('outer', list('inner')))
      await page.willReply(503)
      for (const id of ['#first', '#inner']) {
        page.find(id).dispatchEvent(new page.window.Event('drop', { bubbles: true }))
        await page.idle()
      }
      expect(pathsOf(await page.retry())).to.eql(['/first', '/inner', '/outer'])
    })

    it('is every call of htmx.ajax for one URL, however many other calls have been forgotten', async () => {
      const page = await open('')
      async function call(reply, path) {
        await page.willReply(reply)
        await page.htmx.ajax('POST', path, { target: '#a', swap: 'none' })
        await page.idle()
      }
      await call(503, '/mine')
      for (const path of ['/one', '/two', '/three']) await call(204, path)
      collectGarbage()
      await pause(10)
      await page.willReply({ fault: 'hang' })
      page.htmx.ajax('POST', '/mine', '#a')
      page.find('#retry').click()
      await page.finish(204, '/mine')
      expect([(await page.received()).length, page.shows()]).to.eql([5, false])
    })

    it('is a script that polls one target with a changing query', async () => {
      const page = await open('')
      await page.willReply(503)
      for (const since of [1, 2, 3]) {
        await page.htmx.ajax('GET', `/r?since=${since}`, { target: '#a', swap: 'beforeend' })
        await page.idle()
      }
      expect([await page.retry(), page.shows()]).to.eql([['GET /r?since=3'], false])
    })
  })

  describe('when the user moves on', () => {
    const HELP = button('help', 'get')
    const PANEL = '<p hx-get="/panel" hx-trigger="load"></p>'

    for (const [failure, stays] of [
      [DROP, true],
      [503, true],
      [500, true],
      [429, true],
      [401, true],
      [403, false],
    ]) {
      it(`an unsaved switch and an unloaded panel ${stays ? 'stay' : 'go'} after ${JSON.stringify(failure)}`, async () => {
        const withSwitch = await open(toggle('x') + HELP)
        await withSwitch.request(failure, '#x')
        await withSwitch.request(200, '#help')
        expect(withSwitch.shows()).to.equal(stays)
        const withPanel = await open(HELP)
        await bring(withPanel, PANEL, failure)
        await withPanel.request(200, '#help')
        expect(withPanel.shows()).to.equal(stays)
      })
    }

    it('they go if the message has no button for them', async () => {
      const without = await open(toggle('x') + HELP, { message: '<p id="m" hidden></p>' })
      await without.request(503, '#x')
      await without.request(200, '#help')
      const removed = await open(toggle('x') + HELP)
      await removed.request(503, '#x')
      removed.find('#x').remove()
      await removed.request(200, '#help')
      expect([without.shows(), removed.shows()]).to.eql([false, false])
    })

    it('a panel that polls stays too, as long as it has never loaded', async () => {
      const page = await open(HELP)
      await page.willReply(503, '/panel')
      page.find('#a').innerHTML = '<p hx-get="/panel" hx-trigger="load, every 20ms"></p>'
      page.htmx.process(page.find('#a'))
      await until(async () => (await page.received()).length > 2)
      await page.willReply(200, '/help')
      page.find('#help').click()
      await until(async () => (await page.received()).includes('GET /help'))
      await pause(30)
      expect(page.shows()).to.equal(true)
    })
  })

  describe('a background request', () => {
    const LIST = '<div id="list" hx-get="/list" hx-trigger="tick" hx-target="#a"></div>'
    const PANEL = '<p hx-get="/panel" hx-trigger="load"></p>'

    for (const [reply, shows] of [
      [200, false],
      [204, true],
    ]) {
      it(`${shows ? 'leaves' : 'resolves'} the failed panel in its target after a ${reply}`, async () => {
        const page = await open(LIST)
        await bring(page, PANEL, 503)
        await page.tick(reply, '#list')
        expect(page.shows()).to.equal(shows)
      })
    }

    it('resolves a panel that it had already replaced when that failed', async () => {
      const page = await open(LIST)
      await page.willReply({ fault: 'hang' }, '/panel')
      await page.willReply({ body: PANEL }, '/list')
      page.htmx.trigger('#list', 'tick')
      await until(async () => (await page.received()).includes('GET /panel'))
      page.find('#a').replaceChildren()
      await page.finish(503, '/panel')
      await until(() => page.shows())
      await page.willReply(200, '/list')
      await page.tick(200, '#list')
      expect(page.shows()).to.equal(false)
    })

    it("does not resolve the user's GET for the same target", async () => {
      const page = await open(LIST + button('page2', 'get', 'hx-target="#a"'))
      await failAll(page, '#page2')
      await page.tick(200, '#list')
      expect(page.shows()).to.equal(true)
      await page.tick(503, '#list')
      expect(pathsOf(await page.retry())).to.eql(['/page2', '/list'])
    })

    it("does not hide the message when a poller that was already reported takes over from the user's GET", async () => {
      const page = await open(button('refresh', 'get', 'hx-target="#b"'))
      await page.willReply(503)
      page.find('#a').innerHTML = '<i hx-get="/poll" hx-trigger="every 20ms" hx-target="#b"></i>'
      page.htmx.process(page.find('#a'))
      await until(() => page.shows())
      page.find('#refresh').click()
      await until(async () => (await page.received()).slice(0, -3).includes('GET /refresh'))
      expect(page.shows()).to.equal(true)
    })

    it('is forgotten once its element has left the page and another has failed', async () => {
      const page = await open(button('one', 'get') + button('two', 'get'))
      await page.tick(503, '#one')
      page.find('#one').remove()
      await page.tick(503, '#two')
      await page.tick(200, '#two')
      expect(page.shows()).to.equal(false)
    })
  })
})
