import { expect } from 'chai'
import { describeOnCores, pause, RETRY, until } from '../support/page.js'
import { openWithRetry, retry } from '../support/sequences.js'

describeOnCores('the focus after a retry', (core) => {
  async function focusAfter(page, reply, button = '#retry') {
    page.find(button).focus()
    await page.request(reply, button)
    await pause(10)
    return page.document.activeElement
  }

  describe('that replaces its form', () => {
    const FORM = '<div id="box"><form id="note" hx-post="/r" hx-swap="outerHTML"><button id="go"></button></form></div>'

    for (const [where, body, id] of [
      ['the button with the same id', '<form><button id="go"></button></form>', 'go'],
      ["what has the form's id", '<p id="note">Saved</p>', 'note'],
      [
        "what has the form's id, if the button is disabled",
        '<p id="note"><button id="go" disabled></button></p>',
        'note',
      ],
      ['the element around it', '<p>Saved</p>', 'box'],
    ]) {
      it(`goes to ${where}`, async () => {
        const page = await openWithRetry(core, FORM)
        await page.request(503)
        expect((await focusAfter(page, { body })).id).to.equal(id)
        page.find('body').appendChild(page.document.createElement('input')).focus()
        // A frame that lacks the focus fires no blur event.
        page.find(`#${id}`).dispatchEvent(new page.window.Event('blur'))
        expect(page.find('[tabindex]')).to.equal(null)
      })
    }

    it('passes over an element that has no id', async () => {
      const page = await openWithRetry(core, FORM.replace(' id="note"', ''))
      await page.request(503)
      expect((await focusAfter(page, { body: 'Saved' })).id).to.equal('box')
    })

    it("leaves an element's own tabindex alone", async () => {
      const page = await openWithRetry(core, FORM)
      await page.request(503)
      const body = '<button id="go" tabindex="3" disabled></button>'
      expect([(await focusAfter(page, { body })).id, page.find('#go').tabIndex]).to.eql(['box', 3])
    })
  })

  describe("by a template's button", () => {
    const RULES = 'hx-target-error="#a" hx-template-error="#t"'
    const open = () =>
      core.open(`<button id="go" hx-get="/r" hx-target="#a" ${RULES}></button><input id="f">
      <template id="t">${RETRY}</template>`)

    it('goes to the new button if it fails again, and to the source once it works', async () => {
      const page = await open()
      await page.request(503)
      expect([(await focusAfter(page, 503)).id, (await focusAfter(page, 200)).id]).to.eql(['retry', 'go'])
    })

    it('goes to the new button even if that has no id', async () => {
      const page = await open()
      page.find('#t').innerHTML = '<button hx-response-retry></button>'
      await page.request(503)
      expect(await focusAfter(page, 503, '#a button')).to.equal(page.find('#a button'))
    })

    it('works inside a message too', async () => {
      const page = await core.openWithFallback(`<button id="go" hx-get="/r" hx-swap="innerHTML"
        hx-target-error="#m" hx-template-error="#t"></button><template id="t">${RETRY}</template>`)
      await page.request(503)
      expect([page.shows('#retry'), (await focusAfter(page, 200)).id, page.shows()]).to.eql([true, 'go', false])
    })

    it('stays on the button if a listener cancels the retry', async () => {
      const page = await open()
      await page.request(503)
      const button = page.find('#retry')
      page.on(core.major === 4 ? 'htmx:config:request' : 'htmx:configRequest', (event) => event.preventDefault())
      expect(await focusAfter(page, 200)).to.equal(button)
    })

    it('stays where the user has put it meanwhile', async () => {
      const page = await open()
      await page.request(503)
      page.find('#retry').focus()
      await page.start('#retry')
      page.find('#f').focus()
      await page.finish(503)
      await pause(10)
      expect(page.document.activeElement.id).to.equal('f')
    })

    it('goes to the element around the button if htmx.ajax had no source', async () => {
      const page = await core.open(`<template id="t">${RETRY}</template>`, {
        body: `hx-ext="response-targets" ${RULES}`,
      })
      await page.willReply(503)
      await page.htmx.ajax('GET', '/r', '#a')
      await page.idle()
      expect((await focusAfter(page, 200)).id).to.equal('a')
    })
  })

  it('many template buttons are hidden once their elements stand for other records', async () => {
    const row = () => '<p><i hx-post="/r" hx-trigger="go from:main"></i><b></b></p>'
    const page = await core.open(`<main hx-target-error="next b" hx-template-error="#t">
      ${Array.from({ length: 12 }, row).join('')}</main><template id="t">${RETRY}</template>`)
    const offered = () => page.document.querySelectorAll('b button:not([hidden])').length
    await page.willReply(503)
    page.htmx.trigger('main', 'go')
    await until(() => offered() === 12)
    await page.idle()
    for (const source of page.document.querySelectorAll('i')) source.setAttribute('hx-post', '/other')
    await until(() => offered() === 0)
    expect([await retry(page, 200, 'b button'), page.find('.response-failed')]).to.eql([[], null])
  })
})
