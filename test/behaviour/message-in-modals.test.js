// Where the message stands. The end-to-end tests reach it by real input.
import { expect } from 'chai'
import { describeOnCores, EXTENSION, go, MESSAGE, RETRY } from '../support/page.js'

describeOnCores('a fallback message and a modal', (core) => {
  const POPOVER = '<p id="m" popover="manual">Failed</p>'
  const OUTSIDE = '<button id="outside" hx-get="/r" hx-swap="none"></button>'
  const placeOf = (page) => page.find('#m').parentNode.id

  async function openModal(inside, message, more = '') {
    const html = `<div id="wrap"><dialog id="d">${inside}</dialog></div>${more}${OUTSIDE}`
    const page = await core.openWithFallback(html, { message: `<div id="home">${message}</div>` })
    page.find('#d').showModal()
    return page
  }

  for (const message of [MESSAGE, POPOVER]) {
    it(`${message} shows within the modal, and is back in its place once hidden`, async () => {
      const page = await openModal(go(), message)
      const atFirst = page.find('#home').innerHTML
      for (const reply of [500, 503]) await page.request(reply)
      expect([page.shows(), placeOf(page)]).to.eql([true, 'd'])
      await page.request(200)
      expect([page.shows(), page.find('#home').innerHTML]).to.eql([false, atFirst])
    })

    for (const [fate, meet] of Object.entries({
      closes: (dialog) => dialog.close(),
      'is refilled': (dialog) => dialog.replaceChildren('Other'),
      'leaves the page': (dialog) => dialog.remove(),
    })) {
      it(`${message} outlives a dialog that ${fate}`, async () => {
        const page = await openModal(go(), message)
        await page.request(500)
        meet(page.find('#d'))
        await page.drawn()
        expect([page.shows(), placeOf(page)]).to.eql([true, fate === 'is refilled' ? 'd' : 'home'])
      })
    }
  }

  it('goes home when the person dismisses it, with its own buttons still alive', async () => {
    const inside = '<button id="go" hx-get="/r" hx-target="#d" hx-trigger="click, tick"></button>'
    const page = await openModal(inside, '<p id="m" hidden><i id="own" hx-get="/own" hx-target="#a"></i></p>')
    await page.request(500)
    await page.request(200)
    expect([page.shows(), placeOf(page)]).to.eql([false, 'home'])
    await page.request(500, '#outside')
    page.find('#m').hidden = true
    await page.drawn()
    expect(placeOf(page)).to.equal('home')
    await page.request(200, '#own')
    expect(page.text('#a')).to.equal('R')
  })

  it('follows the topmost modal, and comes back down', async () => {
    const page = await openModal(go(), `<p id="m" hidden>${RETRY}</p>`, '<dialog id="second"></dialog>')
    await page.request(500)
    page.find('#second').showModal()
    await page.drawn()
    expect(placeOf(page)).to.equal('second')
    page.find('#second').remove()
    await page.drawn()
    expect([page.shows(), placeOf(page)]).to.eql([true, 'd'])
  })

  it("keeps the focus when it leaves a framework's modal that has closed", async () => {
    const modal = `<div id="d" aria-modal="true" style="position: fixed; inset: 0">${go()}</div>`
    const page = await core.openWithFallback(modal, { message: `<div id="home"><p id="m" hidden>${RETRY}</p></div>` })
    await page.request(500)
    expect(placeOf(page)).to.equal('d')
    page.find('#retry').focus()
    page.find('#d').removeAttribute('aria-modal')
    await page.drawn()
    expect([placeOf(page), page.document.activeElement.id]).to.eql(['home', 'retry'])
  })

  it('is found by a selector that counts from its own place', async () => {
    const page = await core.open(`<dialog id="d"></dialog>${go('hx-fallback-error="next p"')}${MESSAGE}`)
    page.find('#d').showModal()
    for (const reply of [500, 503]) await page.request(reply)
    expect([page.shows(), placeOf(page)]).to.eql([true, 'd'])
  })

  it('stays where it is if that is inside the modal, or if it is a dialog itself', async () => {
    const inside = await core.openWithFallback(`<dialog id="d">${go()}<div id="home">${MESSAGE}</div></dialog>`, {
      message: '',
    })
    inside.find('#d').showModal()
    await inside.request(500)
    const dialog = await openModal(go(), '<dialog id="m">Failed</dialog>')
    await dialog.request(500)
    expect([inside, dialog].map((page) => [page.shows(), placeOf(page)])).to.eql(Array(2).fill([true, 'home']))
  })

  it('stays away from a closed modal that is marked aria-modal', async () => {
    const page = await core.openWithFallback(
      `<div aria-modal="true" hidden></div>${go()}<div id="home">${MESSAGE}</div>`,
      {
        message: '',
      },
    )
    await page.request(500)
    expect([page.shows(), placeOf(page)]).to.eql([true, 'home'])
  })

  it('is a popover if it is a dialog with popover', async () => {
    const page = await core.openWithFallback(go(), { message: '<dialog id="m" popover="manual">Failed</dialog>' })
    await page.request(500)
    expect([':popover-open', ':modal'].map((state) => page.find('#m').matches(state))).to.eql([true, false])
  })

  describe('after a morph has taken `open` from a dialog message', () => {
    const CLOSED = '<dialog id="m">Failed</dialog>'
    const morpher = core.major === 4 ? [] : ['/node_modules/idiomorph/dist/idiomorph-ext.js']
    const morph = `hx-get="/r" hx-target="#home" hx-swap="${core.major === 4 ? 'innerMorph' : 'morph:innerHTML'}"`

    async function failAndMorph(start) {
      const page = await core.openWithFallback(
        `${go()}<i id="morph" hx-ext="morph" hx-trigger="click, tick" ${morph}></i>`,
        {
          message: `<div id="home">${CLOSED}</div>`,
          scripts: [core.script, ...morpher, EXTENSION],
        },
      )
      await page.request(500)
      await page.willReply({ body: CLOSED })
      page.htmx.trigger('#morph', start)
      await page.idle()
      return [page.shows(), page.find('#m').matches(':modal')]
    }

    it('the page is usable once the message is over', async () => {
      expect(await failAndMorph('click')).to.eql([false, false])
    })

    it('a message that is not over can be seen and closed', async () => {
      expect(await failAndMorph('tick')).to.eql([true, true])
    })
  })
})
