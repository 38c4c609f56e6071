import { expect } from 'chai'
import sinon from 'sinon'
import { describeOnCores, DROP, EXTENSION, go, pause, TEMPLATE, until } from '../support/page.js'

describeOnCores('swap rules', (core) => {
  const ERRORS = 'hx-target-error="#a" hx-swap-error="innerHTML"'

  it('shows an error although hx-swap is none', async () => {
    expect(await core.changesAfter(422, go(`hx-swap="none" ${ERRORS}`))).to.eql({ a: 'R' })
  })

  it('keeps the error box for a second error although hx-swap is outerHTML', async () => {
    const page = await core.open(go(`hx-swap="outerHTML" ${ERRORS}`))
    await page.request(422)
    await page.request({ status: 409, body: 'S' })
    expect(page.changed).to.eql({ a: 'S' })
  })

  it('keeps the row and the error box when a delete fails', async () => {
    const page = await core.open(go(`hx-swap="delete" ${ERRORS}`))
    await page.request(409)
    expect(page.changed).to.eql({ a: 'R' })
    await page.request(200)
    expect(page.changed).to.eql({ a: 'R', ok: null })
  })

  it('leaves hx-swap in force without a rule', async () => {
    expect(await core.changesAfter(404, go('hx-swap="beforeend" hx-target-404="#a" hx-swap-500="none"'))).to.eql({
      a: '-R',
    })
  })

  it('shapes a success, with a wildcard too', async () => {
    expect(await core.changesAfter(200, go('hx-swap-2xx="beforeend"'))).to.eql({ ok: '-R' })
  })

  it('makes no error swap by itself', async () => {
    expect(await core.changesAfter(422, go('hx-swap-422="beforeend"'), { config: { noSwap: ['4xx'] } })).to.eql({})
  })

  it('is looked up apart from the target', async () => {
    const html = `<div hx-swap-error="beforeend">${go('hx-target-422="#a"')}</div>`
    expect(await core.changesAfter(422, html)).to.eql({ a: '-R' })
  })

  it('keeps the swap given to htmx.ajax unless a rule matches', async () => {
    const page = await core.open(
      go('hx-target-error="#a" hx-swap-500="afterbegin" hx-template-network="#t"') + TEMPLATE,
    )
    for (const reply of [404, 500, DROP]) {
      await page.willReply(reply)
      await page.htmx.ajax('GET', '/r', { source: '#go', swap: 'beforeend' }).catch(() => {})
      await page.idle()
    }
    expect(page.changed).to.eql({ a: 'R-RT' })
  })

  const CONTENTS = [
    { name: 'a response', reply: { status: 500, body: '<i>T</i>' }, rules: '' },
    { name: 'a template', reply: 500, rules: 'hx-template-error="#t"' },
    { name: 'a failure', reply: DROP, rules: 'hx-template-error="#t"', delaysSince: '2.0.5' },
  ]
  for (const { name, reply, rules, delaysSince = '1' } of CONTENTS) {
    describe(`modifiers for ${name}, under noSwap too`, () => {
      const open = (swap, scripts) =>
        core.open(go(`hx-target-error="#a" hx-swap-error="${swap}" ${rules}`) + TEMPLATE, {
          config: { noSwap: ['5xx'] },
          body: 'hx-ext="response-targets, morph"',
          scripts,
        })

      /** Holds back the page's timers of this length until the returned function is called. */
      function holdTimers(page, length) {
        const stub = sinon.stub(page.window, 'setTimeout').callThrough()
        const held = stub.withArgs(sinon.match.func, length).returns(0)
        return { started: () => until(() => held.called), release: () => held.yield() }
      }

      async function send(page) {
        await page.willReply(reply)
        page.find('#go').click()
      }

      if (core.since(delaysSince)) {
        it('waits for swap:', async () => {
          const page = await open('beforeend swap:77ms')
          const timers = holdTimers(page, 77)
          await send(page)
          await timers.started()
          expect(page.changed).to.eql({})
          timers.release()
          await page.idle()
          expect(page.changed).to.eql({ a: '-T' })
        })

        it('starts a view transition for transition:', async () => {
          const page = await open('innerHTML transition:true')
          page.document.startViewTransition = sinon.spy((update) => ({ finished: Promise.resolve(update()) }))
          await page.request(reply)
          expect([page.document.startViewTransition.callCount, page.changed]).to.eql([1, { a: 'T' }])
        })
      }

      // htmx 4 waits to settle only where it has attributes to carry over.
      if (core.major < 4) {
        it('waits for settle:', async () => {
          const page = await open('innerHTML settle:77ms')
          const timers = holdTimers(page, 77)
          const settled = sinon.spy()
          page.on('htmx:afterSettle', settled)
          await page.request(reply)
          expect([settled.callCount, page.changed]).to.eql([0, { a: 'T' }])
          timers.release()
          expect(settled.callCount).to.equal(1)
        })
      }

      for (const [show, scrolls] of [
        ['top', 1],
        ['bottom', 1],
        ['none', 0],
      ]) {
        it(`follows show:${show}`, async () => {
          const page = await open(`innerHTML show:${show}`)
          const scrolled = sinon.stub(page.find('#a'), 'scrollIntoView')
          await page.request(reply)
          await pause(10)
          const isToTop = ([how]) => how === true || how?.block === 'start'
          expect(scrolled.args.map(isToTop)).to.eql(Array(scrolls).fill(show === 'top'))
        })
      }

      it("uses another extension's style", async () => {
        const morph =
          core.major === 4
            ? ['/node_modules/idiomorph/dist/idiomorph.js', '/test/support/morph-for-htmx4.js']
            : ['/node_modules/idiomorph/dist/idiomorph-ext.js']
        const page = await open(core.major === 4 ? 'idiomorph' : 'morph:innerHTML', [core.script, ...morph, EXTENSION])
        page.find('#a').innerHTML = '<i>old</i>'
        const kept = page.find('#a i')
        await page.request(reply)
        expect([kept.isConnected, kept.textContent]).to.eql([true, 'T'])
      })
    })
  }
})
