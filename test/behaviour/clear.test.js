import { expect } from 'chai'
import { describeOnCores, DROP, EXTENSION, go, pause, TEMPLATE, until } from '../support/page.js'

describeOnCores('clear rules', (core) => {
  it('takes down an old error after a successful retry', async () => {
    const page = await core.open(go('hx-target-error="#a" hx-clear-2xx="#a"'))
    await page.request(422)
    expect(page.changed).to.eql({ a: 'R' })
    await page.request(200)
    expect(page.changed).to.eql({ a: '', ok: 'R' })
  })

  const FORMS = {
    '.note': ['before', 'one', 'two', 'after', 'last'],
    '#before, #last': ['before', 'last'],
    '#last, .find .note': ['last'],
    'find .note': ['one', 'two'],
    'next .note': ['after'],
    previous: ['before'],
    '<.note/>': ['before'],
    '.none': [],
    'find .none': [],
    'closest table': [],
    document: [],
    '#last, next .note': ['after', 'last'],
    'previous, find .note, #last': ['before', 'one', 'two', 'last'],
    'find #one, #after': ['one', 'after'],
    '<#before, #last/>, next': ['before', 'after'],
    "find :is(#one, #last), [title='a,b']": ['one'],
    '#last, #last': ['last'],
  }
  for (const [selector, emptied] of Object.entries(FORMS)) {
    it(`empties ${emptied.length} for "${selector}"`, async () => {
      const note = (id) => `<i class="note" id="${id}">old <b>news</b></i>`
      const source = `<button id="go" hx-get="/r" hx-target="#ok" hx-clear-200="${selector}">${note('one')}${note('two')}</button>`
      const page = await core.open(note('before') + source + note('after') + note('last'))
      await page.request(200)
      const notes = [...page.document.querySelectorAll('.note')]
      expect(notes.filter((note) => !note.firstChild).map(({ id }) => id)).to.eql(emptied)
      expect(page.changed).to.eql({ ok: 'R' })
    })
  }

  it('comes before the swap', async () => {
    const html = go('hx-target-422="#a" hx-swap-422="beforeend" hx-clear-422="#a, #b"')
    expect(await core.changesAfter(422, html)).to.eql({ a: 'R', b: '' })
  })

  it('runs for a response that does not swap', async () => {
    expect(await core.changesAfter(204, go('hx-clear-2xx="#a"'))).to.eql({ a: '' })
    expect(await core.changesAfter(500, go('hx-clear-500="#a"'), { config: { noSwap: [500] } })).to.eql({ a: '' })
  })

  it('runs for a failure, with or without a message', async () => {
    expect(await core.changesAfter(DROP, go('hx-clear-error="#b"'))).to.eql({ b: '' })
    const html = go('hx-clear-error="#a, #b" hx-target-error="#a" hx-template-error="#t"') + TEMPLATE
    expect(await core.changesAfter(DROP, html)).to.eql({ a: 'T', b: '' })
  })

  it('may take the source with it, which keeps what it inherits for this swap', async () => {
    const swap = core.major === 4 ? 'hx-swap:inherited' : 'hx-swap'
    const page = await core.open(`<div id="banner" hx-clear-2xx="this" ${swap}="beforeend">Failed. ${go()}</div>`)
    await page.request({ body: 'R<div id="b" hx-swap-oob="true">O</div>' })
    expect([page.find('#banner').innerHTML, page.changed]).to.eql(['', { ok: '-R', b: 'O' }])
  })

  it('keeps what is swapped into the element that held the source', async () => {
    const rules = 'hx-clear-error="this" hx-target-error="this" hx-swap-error="beforeend"'
    const page = await core.open(`<div id="banner" ${rules}>Failed. ${go()}</div>`)
    await page.request(500)
    expect(page.find('#banner').innerHTML).to.equal('R')
  })

  it('takes this as an item of a list', async () => {
    const page = await core.open(`<p id="box" hx-clear-200="#a, this">old ${go()}</p>`)
    await page.request(200)
    expect([page.text('#box'), page.changed]).to.eql(['', { ok: 'R', a: '' }])
  })

  it('removes a form whose fields are named like the methods of a node', async () => {
    const form = '<form><input name="remove"><input name="contains"></form>'
    const page = await core.open(`${go('hx-clear-200="#box"')}<div id="box">${form}</div>`)
    await page.request(200)
    expect([page.find('#box').innerHTML, page.changed]).to.eql(['', { ok: 'R' }])
  })

  for (const modifier of ['swap:20ms', 'transition:true']) {
    it(`takes the source of a swap with ${modifier}, which keeps its out-of-band parts and its selection`, async () => {
      const source = go(`hx-clear-2xx="#box" hx-swap="innerHTML ${modifier}"`)
      const page = await core.open(`<div id="box" hx-select="b" hx-select:inherited="b">old ${source}</div>`)
      page.document.startViewTransition = (update) => ({ finished: pause(20).then(update) })
      await page.request({ body: '<i>X</i><b>R</b><div id="a" hx-swap-oob="true">O</div>' })
      await until(() => page.text('#ok') !== '-' && !page.find('#go'))
      expect([page.text('#box'), page.changed]).to.eql(['', { ok: 'R', a: 'O' }])
    })
  }

  if (core.major < 4) {
    it("takes the source of a delayed swap, which keeps another extension's style", async () => {
      const scripts = [core.script, '/node_modules/idiomorph/dist/idiomorph-ext.js', EXTENSION]
      const source = go('hx-clear-2xx="#box" hx-swap="morph:innerHTML swap:20ms"')
      const page = await core.open(`<div id="box" hx-ext="morph">${source}</div>`, { scripts })
      page.find('#ok').innerHTML = '<i>old</i>'
      const kept = page.find('#ok i')
      await page.request({ body: '<i>new</i>' })
      await until(() => !page.find('#go'))
      expect([kept.isConnected, kept.textContent]).to.eql([true, 'new'])
    })

    for (const historyCacheSize of [10, 0]) {
      it(`comes after the snapshot for Back and before the swap, with a cache of ${historyCacheSize}`, async () => {
        const html = `<div id="box">before ${go('hx-push-url="true" hx-clear-2xx="#box, #a"')} after</div>`
        const page = await core.open(html, { config: { historyCacheSize } })
        const snapshots = []
        let atSwap
        page.on('htmx:historyItemCreated', ({ detail }) => snapshots.push(detail.item.content.replace(/<.*?>|\s/g, '')))
        page.on('htmx:afterSwap', () => (atSwap = page.changed))
        await page.request(200)
        expect(snapshots).to.eql(historyCacheSize ? ['---beforegoafter'] : [])
        expect([atSwap, page.text('#box')]).to.eql([{ ok: 'R', a: '' }, ''])
      })
    }
  }
})
