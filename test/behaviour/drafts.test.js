import { expect } from 'chai'
import { describeOnCores, until } from '../support/page.js'
import { openWithRetry } from '../support/sequences.js'

describeOnCores("the user's input", (core) => {
  const open = (html, options) => openWithRetry(core, html, options)

  describe('is not destroyed by a retry', () => {
    async function afterTyping(draft, { swap = 'innerHTML', text = 'A draft', before = () => {} } = {}) {
      const page = await open(
        `<i id="go" hx-get="/r" hx-target="#main" hx-swap="${swap}"></i><p id="main">${draft}</p>`,
      )
      await page.request(503)
      before(page)
      await (draft.includes('contenteditable') ? page.write : page.type)('#f', text)
      return [page.shows('#retry'), await page.retry()]
    }
    const [HELD_BACK, SENT] = [
      [false, []],
      [true, ['GET /r']],
    ]

    for (const draft of ['<textarea id="f"></textarea>', '<span id="f" contenteditable="true"></span>']) {
      it(`whose swap would replace ${draft}`, async () => expect(await afterTyping(draft)).to.eql(HELD_BACK))
    }

    it('whose target has been replaced under the same id', async () => {
      const before = (page) => (page.find('#main').outerHTML = '<p id="main"><input id="f"></p>')
      expect(await afterTyping('', { before })).to.eql(HELD_BACK)
    })

    for (const [why, draft, options] of [
      ['only appends', '<input id="f">', { swap: 'beforeend' }],
      ['keeps the field by hx-preserve', '<input id="f" hx-preserve="true">'],
      ['replaces a field that is empty again', '<input id="f">', { text: '' }],
      ['replaces a select', '<select id="f"><option></option><option>b</option></select>', { text: 'b' }],
    ]) {
      it(`but one goes ahead that ${why}`, async () => expect(await afterTyping(draft, options)).to.eql(SENT))
    }

    it('but a GET goes ahead that sends the field', async () => {
      const page = await open(
        '<form hx-get="/r" hx-swap="outerHTML"><input id="f" name="f"><button id="go" name="as" value="list"></button></form>',
      )
      await page.request(503)
      await page.type('#f', 'x')
      expect(await page.retry()).to.eql(['GET /r?f=x&as=list'])
    })

    it('and one that has waited goes once the text is gone', async () => {
      const page = await open('<p id="main"><i id="go" hx-delete="/r" hx-target="#main"></i><input id="f"></p>')
      await page.request(503)
      await page.type('#f', 'A draft')
      expect(await page.retry()).to.eql([])
      await page.type('#f', '')
      expect(await page.retry()).to.eql(['DELETE /r'])
    })

    it('that would replace the text of another unsaved form', async () => {
      const page = await open(`<p><i id="go" hx-post="/r" hx-target="#main"></i></p><div id="main">
        <form hx-post="/note" hx-swap="none"><input id="f" name="f"><button id="save"></button></form></div>`)
      await page.type('#f', 'Note')
      await page.failAll('#go', '#save')
      expect([await page.retry(), await page.retry()]).to.eql([['POST /note f=Note'], ['POST /r']])
    })

    it('of a checkbox, which is saved without its swap, try after try', async () => {
      const page = await open(
        '<p id="main"><input type="checkbox" id="go" hx-post="/r" hx-target="#main"><input id="f"></p>',
      )
      await page.request(503)
      await page.type('#f', 'A draft')
      expect([await page.retry(503), await page.retry()]).to.eql([['POST /r'], ['POST /r']])
      expect([page.find('#f').value, page.shows()]).to.eql(['A draft', false])
    })
  })

  describe('in a form that has been closed', () => {
    const FORM = `<div id="box"><form hx-post="/r" hx-swap="none"><input id="f" name="f"><button id="go"></button></form>
      <i id="close" onclick="this.parentNode.hidden = true"></i></div>`

    it('is not sent if the user closed it, even if they open it again', async () => {
      const page = await open(FORM)
      await page.request(503)
      page.find('#close').click()
      await page.drawn()
      expect([page.shows(), page.shows('#retry'), await page.retry()]).to.eql([true, false, []])
      page.find('#box').hidden = false
      expect(await page.retry()).to.eql([])
    })

    it('is not sent if the user closed it while the request was on its way', async () => {
      const page = await open(FORM)
      await page.start()
      page.find('#close').click()
      await page.finish(503)
      expect(await page.retry()).to.eql([])
    })

    it('is sent if the page closed it, whatever the user does elsewhere', async () => {
      const page = await open(FORM)
      page.onEnd(() => page.find('#close').click())
      await page.request(503)
      page.find('#a').click()
      expect(await page.retry()).to.eql(['POST /r f='])
    })

    it('is sent from a menu that has closed', async () => {
      const page = await open('<p id="menu"><button id="go" hx-post="/r" hx-swap="none"></button></p>')
      await page.request(503)
      page.find('#a').click()
      page.find('#menu').hidden = true
      expect(await page.retry()).to.eql(['POST /r'])
    })

    it('is judged by its layout in a browser without checkVisibility', async () => {
      const page = await open('<p id="d" role="dialog"><i id="go" hx-post="/r" hx-swap="none">Delete</i></p>')
      await page.request(503)
      Object.assign(page.find('#d'), { checkVisibility: undefined, getClientRects: () => [{}] })
      page.find('#a').click()
      page.find('#d').getClientRects = () => []
      expect(await page.retry()).to.eql([])
    })
  })

  describe('is not erased by a reset rule', () => {
    const form = (rule) =>
      `<form hx-post="/r" hx-swap="none" ${rule}><input id="f" name="f"><input id="g" name="g"><button id="go"></button></form>`

    for (const [target, other] of [
      ['this', 'kept'],
      ['input', ''],
    ]) {
      it(`for ${target}, if it was typed while a success was on its way`, async () => {
        const page = await open(form(`hx-reset-2xx="${target}"`))
        await page.type('#f', 'one')
        await page.type('#g', 'kept')
        await page.start()
        await page.type('#f', 'two')
        await page.finish(200)
        expect([page.find('#f').value, page.find('#g').value]).to.eql(['two', other])
      })
    }

    it('and a double click posts no blank', async () => {
      const page = await open(form('hx-reset-2xx="this"'))
      await page.type('#f', 'one')
      await page.start()
      page.find('#go').click()
      await page.answerHeld(200)
      await until(async () => (await page.received()).length === 2)
      await page.idle()
      expect([await page.received(), page.find('#f').value]).to.eql([Array(2).fill('POST /r f=one&g='), ''])
    })
  })

  // In a browser no script can make a trusted event. The end-to-end tests use a real mouse and keyboard.
  if (core.inBrowser) return

  describe('counts as one gesture', () => {
    it('a click does not come after the request that its own pointerdown triggered', async () => {
      const page = await open(
        '<i id="go" hx-post="/r" hx-trigger="pointerdown" hx-vals="js:{key: Math.random()}" hx-swap="none"></i>',
      )
      const fire = (type) =>
        page
          .find('#go')
          .dispatchEvent(
            Object.assign(new page.window.MouseEvent(type, { bubbles: true, detail: 1 }), { isTrusted: true }),
          )
      await page.willReply(503)
      fire('pointerdown')
      await page.idle()
      fire('click')
      expect(await page.received()).to.eql(await page.retry())
    })

    it('a reset rule erases the line break of the key that sent a textarea', async () => {
      const page = await open(
        '<textarea id="f" name="f" hx-post="/r" hx-trigger="keydown" hx-swap="none" hx-reset-2xx="this"></textarea>',
      )
      const fire = (type) =>
        page
          .find('#f')
          .dispatchEvent(Object.assign(new page.window.Event(type, { bubbles: true }), { isTrusted: true }))
      await page.willReply({ fault: 'hang' })
      fire('keydown')
      await page.drawn()
      page.find('#f').value = '\n'
      fire('input')
      await page.finish(200)
      expect(page.find('#f').value).to.equal('')
    })
  })
})
