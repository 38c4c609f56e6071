import { expect } from 'chai'
import { describeOnCores, DROP, RETRY, until } from '../support/page.js'
import { morphable, openWithRetry } from '../support/sequences.js'

describeOnCores('writes that are not saved', (core) => {
  const open = (html, options) => openWithRetry(core, html, options)
  const QUIET = 'hx-swap="none"'
  const button = (id, more = `hx-post="/${id}"`) => `<button type="button" id="${id}" ${more} ${QUIET}></button>`
  const row = (id) => `<p>${button(id, `hx-delete="/${id}"`)}</p>`
  const toggle = (id, more = '') => `<input type="checkbox" id="${id}" name="${id}" hx-post="/${id}" ${QUIET} ${more}>`
  const form = (id, inside = '', more = '') =>
    `<form hx-post="/${id}" ${QUIET} ${more}>${inside}<button id="${id}"></button></form>`
  const HELP = `<p>${button('help', 'hx-get="/help"')}</p>`

  const marked = (page) => Array.from(page.document.querySelectorAll('.response-failed'), ({ id }) => id)
  const retried = async (page, reply) => (await page.retry(reply)).map((request) => request.split(/[ ?]/)[1])
  const stateOf = (page) => [page.shows(), marked(page)]

  async function failAll(page, ...sources) {
    for (const source of sources) await page.request(503, source)
  }

  describe('of several buttons', () => {
    for (const [what, html] of [
      ['rows', row('x') + row('y')],
      ['forms side by side', form('x') + form('y')],
    ]) {
      it(`in two ${what}: both are counted and sent`, async () => {
        const page = await open(html)
        await failAll(page, '#x', '#y')
        expect([page.text('#count'), await retried(page), ...stateOf(page)]).to.eql(['2', ['/x', '/y'], false, []])
      })

      it(`in two ${what}: sending one again by its own button leaves the other`, async () => {
        const page = await open(html)
        await failAll(page, '#x', '#y')
        await page.request(200, '#x')
        expect([page.text('#count'), ...stateOf(page)]).to.eql(['1', true, ['y']])
      })

      it(`in two ${what}, pressed before the message appeared: both are sent`, async () => {
        const page = await open(html)
        for (const id of ['x', 'y']) await page.start(`#${id}`, `/${id}`)
        for (const id of ['x', 'y']) await page.answerOnce(503, `/${id}`)
        await page.idle()
        for (const id of ['x', 'y']) await page.willReply(200, `/${id}`)
        expect([await retried(page), ...stateOf(page)]).to.eql([['/x', '/y'], false, []])
      })
    }

    it('Approve is not sent once Reject, pressed before its failure, has worked', async () => {
      const page = await open(`<p>${button('approve')}${button('reject')}</p>`)
      await page.start('#approve', '/approve')
      await page.start('#reject', '/reject')
      await page.finish(200, '/reject')
      await page.finish(503, '/approve')
      expect([await retried(page), page.shows()]).to.eql([[], true])
    })

    it('a failure that a later request has made obsolete is neither listed nor marked', async () => {
      const page = await open(`<i id="x" hx-get="/x" hx-target="#a"></i><i id="y" hx-get="/y" hx-target="#a"></i>`)
      for (const id of ['x', 'y']) await page.start(`#${id}`, `/${id}`)
      for (const id of ['y', 'x']) await page.finish(503, `/${id}`)
      expect([await retried(page), marked(page)]).to.eql([['/y'], []])
    })

    it('any button takes the place of a link', async () => {
      const page = await open(`<p><a id="link" href="/link" hx-boost="true" hx-target="#a"></a></p>${row('x')}`)
      await failAll(page, '#link', '#x')
      expect([await retried(page), page.shows()]).to.eql([['/x'], false])
    })

    it('calls of htmx.ajax go by the button that made them, and two from one click are both kept', async () => {
      const page = await open('<p><button id="x"><i></i></button></p><p><button id="y"></button></p>')
      const call = (id) => page.htmx.ajax('POST', '/r', { target: '#a', swap: 'none', values: { id } })
      page.find('#x').onclick = () => call('x')
      page.find('#y').onclick = () => ['y1', 'y2'].forEach(call)
      await failAll(page, '#x i', '#x', '#y')
      await until(async () => (await page.received()).length === 4)
      await page.idle()
      expect(marked(page)).to.eql(['x', 'y'])
      await page.retry()
      await page.request(200, '#x')
      expect([(await page.received()).slice(4).includes('POST /r id=y2'), ...stateOf(page)]).to.eql([true, false, []])
    })
  })

  describe('of a button', () => {
    const X = button('x')

    for (const [what, html, isSent] of [
      ['a button beside it', `<p>${X}<button id="other"></button></p>`, false],
      ['a link in another cell of its row', `<table><tr><td>${X}<td><a id="other"></a></table>`, false],
      ['an element with a click handler', `<p>${X}<i id="other" onclick=""></i></p>`, false],
      ['an element with a pointing cursor', `<p>${X}<i id="other" style="cursor: pointer"></i></p>`, false],
      [
        'a button that belongs to its form',
        `${form('x', '', 'id="f"')}<button type="button" id="other" form="f">`,
        false,
      ],
      ['the text of its row', `<p>${X}<i id="other"></i></p>`, true],
      ['a label in its row', `<p>${X}<label id="other" style="cursor: pointer"></label></p>`, true],
      ['a button elsewhere in the body', `${X}<p><button id="other"></button></p>`, true],
    ]) {
      it(`is ${isSent ? '' : 'not '}sent after a click on ${what}`, async () => {
        const page = await open(html + '</button>')
        await failAll(page, '#x')
        page.find('#other').click()
        await page.drawn()
        expect([page.marked(), await retried(page)]).to.eql([['x'], isSent ? ['/x'] : []])
      })
    }

    it("is sent by retry() from the page's own button beside it", async () => {
      const page = await open(`<p>${X}<button id="mine"></button></p>`)
      page.on('response-targets:fallback', ({ detail }) => (page.find('#mine').onclick = detail.retry))
      await failAll(page, '#x')
      expect([await page.retry(503, '#mine'), await page.retry(200, '#mine')]).to.eql([['POST /x'], ['POST /x']])
    })

    it('is not held back by a Delete in another row of one form', async () => {
      const item = (id) => `<li><button id="${id}" hx-delete="/${id}" ${QUIET}></button></li>`
      const page = await open(`<form><ul>${item('x')}${item('y')}</ul></form>`)
      await failAll(page, '#x', '#y')
      expect(await retried(page)).to.eql(['/x', '/y'])
    })
  })

  describe('are counted', () => {
    it('in every message, which shows its default text for none', async () => {
      const message = `<p id="m" hidden><b id="count" hx-response-text="unsaved">None</b>${RETRY}</p>`
      const page = await open(row('x') + toggle('y') + HELP, { message })
      const counts = []
      for (const [reply, source] of [
        [503, '#help'],
        [503, '#x'],
        [503, '#x'],
        [503, '#y'],
        [200, '#x'],
        [200, '#y'],
      ]) {
        await page.request(reply, source)
        counts.push(page.text('#count'))
      }
      expect([counts, page.shows()]).to.eql([['None', '1', '1', '2', '1', 'None'], true])
    })

    it('after their element has gone, until the user moves on', async () => {
      const page = await open(row('x') + HELP)
      await failAll(page, '#x')
      page.find('#x').remove()
      await page.drawn()
      expect([page.text('#count'), page.shows('#retry')]).to.eql(['1', false])
      await page.request(200, '#help')
      expect(page.shows()).to.equal(false)
    })

    it('once, if a poll keeps bringing the element that sends one', async () => {
      const page = await open('')
      await page.willReply(503)
      for (let time = 0; time < 3; time++) {
        page.find('#a').innerHTML = `<i hx-post="/seen" hx-trigger="tick" ${QUIET}></i>`
        page.htmx.process(page.find('#a'))
        await page.tick(503, '#a i')
      }
      expect(page.text('#count')).to.equal('1')
    })
  })

  describe('of one element', () => {
    it('a checkbox that is checked and unchecked has nothing to save', async () => {
      const page = await open(toggle('x'))
      await failAll(page, '#x', '#x')
      expect(stateOf(page)).to.eql([false, []])
      await failAll(page, '#x')
      expect(await page.retry()).to.eql(['POST /x x=on'])
    })

    it('unless its first request timed out, and so may have been applied', async () => {
      const page = await open(toggle('x'), { config: { timeout: 150, defaultTimeout: 150 } })
      await page.request({ fault: 'hang' }, '#x')
      await failAll(page, '#x', '#x')
      expect(await page.retry()).to.eql(['POST /x x=on'])
    })

    it('an entry outlives a next one that works, and loses its mark to it only after an error that is no outage', async () => {
      for (const [status, expected] of [
        [503, [true, ['go']]],
        [400, [false, []]],
      ]) {
        const page = await open(form('go', '<input id="f" name="f">'))
        page.onEnd(() => page.find('form').reset())
        for (const [text, reply] of [
          ['Milk', status],
          ['Eggs', 200],
          ['Tea', 200],
        ]) {
          await page.type('#f', text)
          await page.request(reply)
        }
        expect(stateOf(page)).to.eql(expected)
      }
    })

    for (const [how, more, handler] of [
      ['a handler', '', (page) => page.find('form').reset()],
      ['a reset rule', 'hx-reset-error="this"', () => {}],
    ]) {
      for (const [next, stays] of [
        ['Eggs', true],
        ['Milk', false],
      ]) {
        it(`in a box that ${how} empties, Milk ${stays ? 'outlives' : 'is replaced by'} ${next}`, async () => {
          const page = await open(form('go', '<input id="f" name="f">', more))
          page.onEnd(() => handler(page))
          for (const text of ['Milk', next]) {
            await page.type('#f', text)
            await page.request(503)
          }
          expect([await page.retry(), page.shows()]).to.eql([
            [...(stays ? ['POST /go f=Milk'] : []), `POST /go f=${next}`],
            false,
          ])
        })
      }
    }

    it('a field that a handler sets back to its old value has one change, not two', async () => {
      const page = await open(`<input id="f" name="f" value="1" hx-post="/r" ${QUIET}>`)
      page.onEnd(() => (page.find('#f').value = '1'))
      await page.willReply(503)
      for (const value of ['2', '3']) {
        await page.type('#f', value, 'change')
        await page.idle()
      }
      expect([await page.retry(), page.shows()]).to.eql([['POST /r f=3'], false])
    })

    async function dropAll(page, ...changes) {
      await page.willReply(503)
      for (const change of changes) {
        change()
        page.find('#board').dispatchEvent(new page.window.Event('drop', { bubbles: true }))
        await page.idle()
      }
    }

    for (const [what, second, stays] of [
      ['another card', ['8', 'done'], true],
      ['another order', ['done', '7'], false],
      ['a longer list', ['7', 'done', '8'], false],
    ]) {
      it(`a drop ${stays ? 'outlives' : 'is replaced by'} ${what} through the same fields`, async () => {
        const page = await open(`<form id="board" hx-post="/r" hx-trigger="drop" ${QUIET}></form>`)
        const fill = (values) => () =>
          (page.find('#board').innerHTML = values
            .map((one) => `<input type="hidden" name="v" value="${one}">`)
            .join(''))
        await dropAll(page, fill(['7', 'done']), fill(second))
        expect([await page.retry(), page.shows()]).to.eql([
          [...(stays ? ['POST /r v=7&v=done'] : []), `POST /r v=${second.join('&v=')}`],
          false,
        ])
      })
    }

    for (const [part, valuesOf] of Object.entries({
      value: (card) => ({ card }),
      name: (card) => ({ [`card${card}`]: 'done' }),
    })) {
      it(`two cards that htmx.ajax moves are both sent, if a ${part} tells them apart`, async () => {
        const page = await open('<p id="board"></p>')
        let card = 0
        page.on('drop', () => page.htmx.ajax('POST', '/r', { target: '#a', swap: 'none', values: valuesOf(card) }))
        await dropAll(page, ...Array(2).fill(() => card++))
        expect(marked(page), 'what the cards were dropped on').to.eql([])
        expect([await page.retry(), page.shows()]).to.eql([
          [1, 2].map((one) => `POST /r ${new URLSearchParams(valuesOf(one))}`),
          false,
        ])
      })
    }

    it('radios that call htmx.ajax are one', async () => {
      const page = await open('<input type="radio" name="r" id="x"><input type="radio" name="r" id="y">')
      page.on('change', ({ target }) => page.htmx.ajax('POST', `/${target.id}`, { target: '#a', swap: 'none' }))
      await failAll(page, '#x', '#y')
      expect([marked(page), await retried(page), ...stateOf(page)]).to.eql([['y'], ['/y'], false, []])
    })
  })

  describe('whose change the page already shows', () => {
    const fire = (type) => (page) => page.find('#x').dispatchEvent(new page.window.Event(type, { bubbles: true }))
    const saves = (trigger) => `hx-post="/x" hx-trigger="${trigger}" ${QUIET}`

    for (const [what, html, trigger] of [
      ['a switch', `<button id="x" role="switch" ${saves('click')}></button>`, fire('click')],
      ['a form that saves on keyup', `<form ${saves('keyup')}><input id="x" name="x"></form>`, fire('keyup')],
      ['an editor that saves on blur', `<p id="x" contenteditable="true" ${saves('blur')}></p>`, fire('blur')],
      ["a widget's own event", `<p id="x" ${saves('sl-change')}></p>`, fire('sl-change')],
      [
        'a field that submits its form',
        `<form ${saves('submit')} onchange="this.requestSubmit()"><input id="x"></form>`,
        fire('change'),
      ],
      ['a checkbox that a click saves', toggle('x', 'hx-trigger="click"'), (page) => page.find('#x').click()],
      [
        'an edited form that a script saves',
        `<form id="x" ${saves('tick')}><input id="f" name="f"></form>`,
        (page) => page.type('#f', 'x').then(() => fire('tick')(page)),
      ],
    ]) {
      it(`${what} outlives moving on and a later button, and is sent first`, async () => {
        const page = await open(html + HELP + row('y'))
        await page.willReply(503)
        await trigger(page)
        await page.idle()
        await page.request(200, '#help')
        await failAll(page, '#y')
        expect([await retried(page), ...stateOf(page)]).to.eql([['/x', '/y'], false, []])
      })
    }

    it('takes its turn from another message', async () => {
      const page = await open(toggle('x') + row('checkout'), {
        body: 'hx-ext="response-targets" hx-fallback-error="#other" hx-fallback-network="#m"',
        message: `<p id="other" hidden></p><p id="m" hidden>${RETRY}</p>`,
      })
      await failAll(page, '#x')
      await page.request(DROP, '#checkout')
      expect([await retried(page), page.shows('#other'), page.shows()]).to.eql([['/x', '/checkout'], false, false])
    })
  })

  describe('of a form', () => {
    it('outlive Add row and a live preview that work', async () => {
      const preview = `<p hx-post="/preview" hx-trigger="input from:#f" ${QUIET}></p>`
      const page = await open(form('go', `<input id="f" name="f">${button('add')}`) + preview)
      await failAll(page, '#go')
      await page.request(200, '#add')
      await page.type('#f', 'x')
      await page.idle()
      expect([...stateOf(page), await page.retry()]).to.eql([true, ['go'], []])
    })

    it('a Delete inside it outlives a validation, and keeps its mark when Save works', async () => {
      const page = await open(form('go', toggle('check') + button('x', 'hx-delete="/x"')))
      await failAll(page, '#x')
      await page.request(200, '#check')
      expect(page.shows()).to.equal(true)
      await page.request(200)
      expect(stateOf(page)).to.eql([false, ['x']])
    })

    it('a draft is resolved by Save, but Publish not by a draft', async () => {
      const page = await open(`<form id="draft" hx-post="/draft" hx-trigger="input" ${QUIET}><input id="f" name="f">
        <button id="go" hx-post="/publish" ${QUIET}></button></form>`)
      async function saveDraft(reply) {
        await page.willReply(reply)
        await page.type('#f', `${reply}`)
        await page.idle()
      }
      await saveDraft(503)
      await page.request(200)
      expect(stateOf(page)).to.eql([false, []])
      await page.request(503)
      await saveDraft(200)
      expect(stateOf(page)).to.eql([true, ['go']])
    })
  })

  describe('have the class response-failed', () => {
    it('which stays when the user moves on, and goes with a success', async () => {
      const page = await open(form('go') + HELP)
      await failAll(page, '#go')
      await page.request(200, '#help')
      expect(stateOf(page)).to.eql([false, ['go']])
      await page.request(200)
      expect(page.find('#go').hasAttribute('class')).to.equal(false)
    })

    for (const [what, html] of Object.entries({
      'a GET': button('go', 'hx-get="/r"'),
      'a search': `<form hx-post="/r" ${QUIET}><input type="search" name="q"><button id="go"></button></form>`,
      'a change that a reset rule has taken back': toggle('go', 'hx-reset-error="this"'),
    })) {
      it(`but not for ${what}`, async () => {
        const page = await open(html)
        await failAll(page, '#go')
        expect(stateOf(page)).to.eql([true, []])
      })
    }

    it('but never on the body', async () => {
      const page = await open('')
      await page.willReply(503)
      await page.htmx.ajax('POST', '/r', '#a')
      await page.idle()
      expect(stateOf(page)).to.eql([true, []])
    })

    it('which Dismiss takes off, except from what an earlier showing of the message had marked', async () => {
      const page = await open(row('x') + HELP + `<p>${button('y')}${button('z')}</p>`)
      page.find('#y').className = 'mine'
      await failAll(page, '#x')
      await page.request(200, '#help')
      await failAll(page, '#y', '#z')
      expect(marked(page)).to.eql(['x', 'y', 'z'])
      page.find('#m').hidden = true
      await page.drawn()
      expect([marked(page), page.find('#y').className]).to.eql([['x'], 'mine'])
    })

    for (const [what, cancel, stays] of [
      ['only resets the form', '<button id="cancel" type="reset"></button>', true],
      [
        'would replace the form',
        '<i id="cancel" hx-get="/cancel" hx-target="closest form" hx-swap="outerHTML"></i>',
        false,
      ],
    ]) {
      it(`which ${stays ? 'stays after' : 'goes with'} a Cancel that ${what}`, async () => {
        const page = await open(form('go', cancel))
        await failAll(page, '#go', '#cancel')
        expect([marked(page), await retried(page)]).to.eql(stays ? [['go'], []] : [[], ['/cancel']])
      })
    }

    it('which a checkbox keeps after Dismiss, until it is saved', async () => {
      const page = await open(toggle('x'))
      await failAll(page, '#x')
      page.find('#m').hidden = true
      await page.drawn()
      expect(marked(page)).to.eql(['x'])
      await page.request(200, '#x')
      expect(marked(page)).to.eql([])
    })

    it('which under a toast only a checkbox gets', async () => {
      const page = await open(toggle('x') + row('y'))
      page.on('response-targets:fallback', (event) => event.preventDefault())
      await failAll(page, '#x', '#y')
      expect(stateOf(page)).to.eql([false, ['x']])
    })

    it('which stays when a swap removes the message', async () => {
      const page = await open(row('x'))
      await failAll(page, '#x')
      page.find('#m').remove()
      await page.drawn()
      expect(marked(page)).to.eql(['x'])
    })

    for (const [what, text, expected] of [
      ['passes to the same button in a redrawn list', 'First', ['x']],
      ["is lost if that URL is now another row's", 'Other', []],
    ]) {
      it(`which ${what}`, async () => {
        const item = (id, name) => `<li>${name} <button id="${id}" hx-post="/${id}" hx-target="#list"></button></li>`
        const page = await open(`<ul id="list">${item('x', 'First')}${item('y', 'Second')}</ul>`)
        await failAll(page, '#x', '#y')
        expect(await retried(page, { body: item('x', text) })).to.eql(['/y'])
        expect([...stateOf(page), page.text('#count'), await page.retry()]).to.eql([true, expected, '1', []])
        await page.request(204, '#x')
        expect(stateOf(page)).to.eql([false, []])
      })
    }

    it('which stays while the next entry of a box that resets itself is on its way', async () => {
      const page = await open(form('go', '<input id="f" name="f">'))
      page.on(core.major === 4 ? 'htmx:before:request' : 'htmx:beforeRequest', () => page.find('form').reset())
      await page.type('#f', 'Milk')
      await failAll(page, '#go')
      await page.type('#f', 'Eggs')
      await page.start('#go', '/go')
      page.find('#a').click()
      expect(marked(page)).to.eql(['go'])
      await page.finish(200, '/go')
    })

    it('which outlives a morph, but does not pass to another record', async () => {
      const rows = (...ids) => ids.map((id) => `<p><i class="go" hx-delete="/${id}" ${QUIET}></i></p>`).join('')
      const page = await open(morphable(core, rows(1, 2)))
      const markedUrls = () =>
        Array.from(page.document.querySelectorAll('.response-failed'), (one) => one.getAttribute('hx-delete'))
      await failAll(page, '.go')
      await page.morphTo(rows(1, 2, 3))
      expect(markedUrls()).to.eql(['/1'])
      await page.morphTo(rows(7, 1, 2))
      expect(markedUrls()).to.not.include('/7')
    })

    it('which no history snapshot holds, and Back takes off', async () => {
      const page = await open(row('x'))
      await failAll(page, '#x')
      if (core.major < 4) {
        page.htmx.trigger('body', 'htmx:beforeHistorySave')
        expect(marked(page)).to.eql([])
        await page.drawn()
      }
      expect(marked(page)).to.eql(['x'])
      page.window.dispatchEvent(new page.window.Event('pagehide'))
      expect(stateOf(page)).to.eql([false, []])
    })
  })
})
