import { expect } from 'chai'
import { describeOnCores } from '../support/page.js'
import { defineWidgets, openWithRetry } from '../support/sequences.js'

describeOnCores('a form that has changed since it failed', (core) => {
  const SAY = '<input id="f" name="say">'
  const EDITOR = '<div id="e" contenteditable="true">hi</div><input id="t" type="hidden" name="text">'
  const form = (inside) => `<form id="form" hx-post="/r" hx-swap="none">${inside}<button id="go"></button></form>`
  const open = (inside, after = '') => openWithRetry(core, form(inside) + after)
  const fire = (page, selector, type) =>
    page.find(selector).dispatchEvent(new page.window.Event(type, { bubbles: true }))

  async function expectHeld(page) {
    await page.drawn()
    const state = [page.shows(), page.shows('#retry'), page.marked(), page.text('#count')]
    expect([...state, await page.retry()]).to.eql([true, false, ['go'], '1', []])
  }

  function enterFrame(page) {
    Object.defineProperty(page.document, 'activeElement', { value: page.find('iframe'), configurable: true })
    page.window.dispatchEvent(new page.window.Event('blur'))
    delete page.document.activeElement
  }

  for (const [how, inside, change, after] of [
    ['typing', SAY, (page) => page.type('#f', 'x')],
    ['typing that is deleted again', SAY, (page) => page.type('#f', 'x').then(() => page.type('#f', ''))],
    [
      'a value that a widget sets with no event',
      SAY,
      (page) => (page.find('#a').click(), (page.find('#f').value = 'x')),
    ],
    ['typing in an editor', EDITOR, (page) => page.write('#e', 'later')],
    ['Backspace in an editor that fires no input event', EDITOR, (page) => (page.find('#e').textContent = 'h')],
    [
      'an event of a widget that has no value',
      '<x-stars id="w" name="w"></x-stars>',
      (page) => fire(page, '#w', 'change'),
    ],
    ['an event on the form itself', '', (page) => fire(page, 'form', 'input')],
    ["the focus entering an editor's frame", '<iframe></iframe>', enterFrame],
    [
      'typing in a field that belongs to it by its form attribute',
      '',
      (page) => page.type('#f', 'x'),
      '<input id="f" form="form">',
    ],
  ]) {
    it(`by ${how} is not retried, and is saved by its own button`, async () => {
      const page = await open(inside, after)
      defineWidgets(page)
      await page.request(503)
      await change(page)
      await expectHeld(page)
      await page.request(200)
      expect([page.shows(), page.marked()]).to.eql([false, []])
    })
  }

  it('is retried after the user has solved its captcha', async () => {
    const page = await open(
      '<iframe src="about:blank#recaptcha"></iframe><textarea id="f" name="g-recaptcha-response"></textarea>',
    )
    await page.request(503)
    enterFrame(page)
    await page.type('#f', 'solved')
    expect(await page.retry()).to.eql(['POST /r g-recaptcha-response=solved'])
  })

  it('is not retried once the page has reset a custom element, and the user has edited another field', async () => {
    const page = await open(`<x-rating id="e" name="a"></x-rating>${SAY}`)
    defineWidgets(page)
    page.onEnd(() => (page.find('#e').value = '3'))
    await page.request(503)
    expect(await page.retry(503)).to.have.length(1)
    await page.type('#f', 'x')
    await expectHeld(page)
  })

  it('is retried if the page had emptied its editor, but not over the next entry', async () => {
    const page = await open(EDITOR)
    page.find('#t').value = 'hi'
    page.onEnd(() => (page.find('#e').innerHTML = '<p><br></p>'))
    await page.request(503)
    expect(await page.retry(503)).to.eql(['POST /r text=hi'])
    await page.write('#e', 'next')
    await expectHeld(page)
    await page.write('#e', '')
    expect(await page.retry()).to.eql(['POST /r text=hi'])
  })

  it('keeps a later button waiting until it is saved', async () => {
    const page = await open(SAY, '<p><button id="pay" hx-post="/pay" hx-swap="none"></button></p>')
    await page.failAll('#go', '#pay')
    await page.type('#f', 'x')
    expect(await page.retry()).to.eql([])
    await page.request(200)
    expect(await page.retry()).to.eql(['POST /pay'])
  })

  it('does not keep its own other button waiting, which has sent the edit', async () => {
    const page = await open(`${SAY}<button id="draft" name="as" value="draft"></button>`)
    await page.failAll('#draft')
    await page.type('#f', 'x')
    await page.failAll('#go')
    expect(await page.retry()).to.eql(['POST /r say=x'])
  })

  if (core.major === 4) {
    it('does not hold back a DELETE in it, which sent none of its fields', async () => {
      const page = await open(
        `<input type="checkbox" id="box" name="box">${SAY}<button id="x" hx-delete="/x" hx-swap="none">`,
      )
      await page.failAll('#x')
      page.find('#box').click()
      await page.type('#f', 'x')
      expect(await page.retry()).to.eql(['DELETE /x'])
    })
  }

  core.itInBrowser('is not read by way of its formdata listeners while the message shows', async () => {
    const page = await open(`<x-stars name="w"></x-stars>${SAY}`)
    defineWidgets(page)
    await page.request(503)
    let reads = 0
    page.find('form').addEventListener('formdata', ({ target }) => reads < 50 && (target.dataset.reads = ++reads))
    await page.type('#f', 'x')
    await page.drawn()
    expect([reads, page.shows()]).to.eql([0, true])
  })
})
