import { expect } from 'chai'
import { describeOnCores, DROP, go, TEMPLATE } from '../support/page.js'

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
})
