import { expect } from 'chai'
import { describeOnCores, pause, until } from '../support/page.js'
import { defineWidgets, openWithRetry } from '../support/sequences.js'

describeOnCores('a retry of a form that the user has edited', (core) => {
  const SAY = '<input id="f" name="say">'
  const EDITOR = '<div id="e" contenteditable="true">hi</div><input id="t" type="hidden" name="text">'
  const open = (inside, more = '', button = '<button id="go"></button>') =>
    openWithRetry(core, `<form hx-post="/r" hx-swap="none" ${more}>${inside}${button}</form>`)

  const copyOnSubmit = (page) =>
    page.window.addEventListener('submit', () => (page.find('#t').value = page.text('#e')), true)

  for (const [how, button, send] of [
    ['its button', undefined, (page) => page.find('#go').click()],
    ['requestSubmit()', '', (page) => page.find('form').requestSubmit()],
  ]) {
    it(`runs the page's submit handler by ${how}, so that an editor is copied`, async () => {
      const page = await open(EDITOR, '', button)
      copyOnSubmit(page)
      await page.willReply(503)
      send(page)
      await page.idle()
      await page.write('#e', 'later')
      expect([await page.retry(503), await page.retry()]).to.eql([['POST /r text=later'], ['POST /r text=later']])
      expect(page.shows()).to.equal(false)
    })
  }

  it('submits the form if its button has gone', async () => {
    const page = await open(EDITOR)
    copyOnSubmit(page)
    await page.request(503)
    page.find('#go').remove()
    await page.write('#e', 'later')
    expect(await page.retry()).to.eql(['POST /r text=later'])
  })

  it('notices an editor that changed with no input event, as after Backspace in Quill', async () => {
    const page = await open(EDITOR)
    copyOnSubmit(page)
    await page.request(503)
    page.find('#e').dispatchEvent(new page.window.KeyboardEvent('keydown', { key: 'Backspace', bubbles: true }))
    page.find('#e').textContent = 'h'
    expect(await page.retry()).to.eql(['POST /r text=h'])
  })

  it('presses a button that has its own request, and one whose handler calls htmx.ajax', async () => {
    const page = await open(
      SAY,
      '',
      '<button id="go" hx-post="/own" hx-swap="none"></button><button id="call" type="button"></button>',
    )
    page.find('#call').onclick = ({ target }) =>
      page.htmx.ajax('PUT', '/call', { source: target, values: { copy: page.find('#f').value } })
    for (const [button, sent] of [
      ['#go', 'POST /own say=go'],
      ['#call', 'PUT /call say=call&copy=call'],
    ]) {
      await page.request(503, button)
      await page.type('#f', button.slice(1))
      expect(await page.retry()).to.eql([sent])
    }
  })

  for (const [why, more, change, button] of [
    ['its button is disabled', '', (page) => (page.find('#go').disabled = true)],
    [
      'its trigger is a click on a button that has gone',
      'hx-trigger="click"',
      (page) => page.find('#go').remove(),
      '<i id="go"></i>',
    ],
    ['its trigger is once', 'hx-trigger="submit once"', () => {}],
  ]) {
    it(`is sent as the page now stands if ${why}`, async () => {
      const page = await open(SAY, more, button)
      await page.request(503)
      let submits = 0
      page.on('submit', (event) => ++submits && event.preventDefault())
      change(page)
      await page.type('#f', 'x')
      expect([await page.retry(), submits]).to.eql([['POST /r say=x'], 0])
    })
  }

  it('waits for a delay:, and then goes on to the next failure', async () => {
    const page = await open(SAY, 'hx-trigger="submit delay:20ms"')
    page.find('#b').innerHTML = '<i id="read" hx-get="/read" hx-swap="none"></i>'
    page.htmx.process(page.find('#b'))
    page.on('submit', (event) => event.preventDefault())
    await page.request(503, '#read')
    await page.request(503)
    await until(() => page.find('.response-failed'))
    await page.idle()
    await page.type('#f', 'x')
    await page.retry()
    await until(() => !page.shows())
    expect((await page.received()).slice(2)).to.eql(['POST /r say=x', 'GET /read'])
  })

  it("does not take the user's own Save for a retry that a handler had stopped", async () => {
    const page = await open(SAY)
    await page.request(503)
    await page.type('#f', 'x')
    const stop = (event) => event.preventDefault()
    page.find('#go').addEventListener('click', stop, { once: true })
    expect(await page.retry()).to.eql([])
    page.find('form').insertAdjacentHTML('afterbegin', '<input name="more" value="1">')
    expect(await page.retry(200, '#go')).to.eql(['POST /r more=1&say=x'])
  })

  it('puts back first what a handler had taken out of the other fields', async () => {
    const page = await open(`${SAY}<input id="n" name="n"><input id="h" type="hidden" name="day" value="2">`)
    page.onEnd(() => (page.find('#n').value = page.find('#h').value = ''))
    await page.type('#n', '5')
    await page.request(503)
    await page.type('#f', 'x')
    expect(await page.retry()).to.eql(['POST /r say=x&n=5&day=2'])
  })

  it('may change a hidden field, but only as the last thing that the user did', async () => {
    const page = await open(EDITOR)
    page.find('#e').addEventListener('input', () => (page.find('#t').value = page.text('#e')))
    await page.request(503)
    await page.write('#e', 'later')
    expect(page.shows('#retry')).to.equal(true)
    page.find('#a').click()
    expect([page.shows('#retry'), await page.retry()]).to.eql([false, []])
    await page.write('#e', 'latest')
    expect(await page.retry()).to.eql(['POST /r text=latest'])
  })

  for (const [what, chosen] of [
    ['names the row that the user has selected since', 2],
    ['a handler has cleared', null],
  ]) {
    it(`sends nothing for a js: value that ${what}`, async () => {
      const page = await open(SAY, 'hx-vals="js:{id: window.chosen}"')
      page.window.chosen = 1
      await page.request(503)
      await page.type('#f', 'x')
      if (chosen) page.find('#a').click()
      page.window.chosen = chosen
      expect([await page.retry(), page.shows(), page.shows('#retry')]).to.eql([[], true, false])
    })
  }

  it('sends nothing if a js: value has gone', async () => {
    const page = await open(SAY, 'hx-vals="js:{...window.more}"')
    page.window.more = { id: 1 }
    await page.request(503)
    await page.type('#f', 'x')
    page.window.more = {}
    expect(await page.retry()).to.eql([])
  })

  for (const [what, html, empty] of [
    ['an editor', EDITOR, (page) => (page.find('#e').innerHTML = '<p><br></p>')],
    ['a custom element', '<x-rating id="e" name="a"></x-rating>', (page) => (page.find('#e').value = '3')],
    ['a custom checkbox', '<x-rating id="e" name="a"></x-rating>', (page) => (page.find('#e').checked = false)],
    ['an element without a value', '<x-stars id="e" name="a"></x-stars>', (page) => page.find('#e').choose('3')],
  ]) {
    it(`sends nothing once the page has emptied ${what}, also after a retry that failed`, async () => {
      const page = await open(html + SAY)
      defineWidgets(page)
      page.find('#e').choose?.('5')
      page.onEnd(() => empty(page))
      await page.request(503)
      expect(await page.retry(503)).to.have.length(1)
      await page.type('#f', 'x')
      expect([page.shows('#retry'), await page.retry()]).to.eql([false, []])
    })
  }

  it('counts a field that belongs to the form by its form attribute', async () => {
    const page = await openWithRetry(
      core,
      '<form id="x" hx-post="/r" hx-swap="none"><button id="go"></button></form><input id="f" form="x">',
    )
    let submits = 0
    page.on('submit', () => submits++)
    await page.request(503)
    await page.type('#f', 'x')
    await page.retry()
    await pause()
    expect(submits).to.equal(2)
  })
})
