// Each test takes a feature out of the page's browser. test/e2e/older-browsers.test.js runs real old ones.
import { expect } from 'chai'
import { describeOnCores, go, RETRY } from '../support/page.js'
import { retry } from '../support/sequences.js'

describeOnCores('in an older browser', (core) => {
  const DISMISS = '<button id="dismiss" type="button" popovertarget="m"></button>'
  let restore

  /** happy-dom's windows share their prototypes, so each change is undone. */
  function replace(holder, name, descriptor) {
    const original = Object.getOwnPropertyDescriptor(holder, name)
    restore = () => Object.defineProperty(holder, name, original)
    if (descriptor) Object.defineProperty(holder, name, descriptor)
    else delete holder[name]
  }

  afterEach(() => restore())

  it('without popovers, a message is hidden until an error, and Dismiss hides it again', async () => {
    const message = `<p id="m" popover="manual">${RETRY}${DISMISS}</p><p id="menu" popover></p>`
    const page = await core.openWithFallback(go(), { message, scripts: [core.script] })
    replace(page.window.HTMLElement.prototype, 'popover')
    await page.load(core.extension)
    const isHidden = () => page.find('#m').hidden
    const states = [isHidden()]
    for (const step of [() => page.request(503), () => page.find('#dismiss').click(), () => page.request(503)]) {
      await step()
      await page.drawn()
      states.push(isHidden())
    }
    page.document.dispatchEvent(new page.window.Event('click'))
    expect([await retry(page), [...states, isHidden()]]).to.eql([['GET /r'], [true, false, true, false, true]])
    page.find('#menu').remove()
    page.find('#m').outerHTML = `<p id="m" popover="manual"></p>`
    await page.drawn()
    expect(isHidden()).to.equal(true)
    page.find('#a').innerHTML = '<p id="menu" popover></p>'
    await page.drawn()
    expect(page.find('#menu').hidden).to.equal(false)
  })

  it('without :modal, a message moves into an open dialog, and Try again works', async () => {
    const page = await core.openWithFallback(`<dialog id="d" style="inset: 0">${go()}</dialog>`, {
      message: `<p id="m" hidden>${RETRY}</p>`,
    })
    page.find('#d').showModal()
    const { matches } = page.window.Element.prototype
    function withoutModal(selector) {
      if (selector.includes(':modal')) throw new SyntaxError(`${selector} is not a valid selector`)
      return matches.call(this, selector)
    }
    replace(page.window.Element.prototype, 'matches', { value: withoutModal })
    await page.request(503)
    expect([page.find('#m').parentNode.id, await retry(page), page.find('#m').hidden]).to.eql(['d', ['GET /r'], true])
  })
})
