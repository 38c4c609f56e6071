import { expect } from 'chai'
import { describeOnBuilds, DROP, go, TEMPLATE } from '../support/page.js'

describeOnBuilds('broken rules', (core) => {
  const FORM = (rules) =>
    `<form hx-post="/r" hx-disabled-elt="#go" hx-disable="#go" ${rules}>
    <input id="name" name="name"><button id="go">go</button></form>`.replace(
      core.major === 4 ? /hx-disabled-elt=\S+/ : /hx-disable=\S+/,
      '',
    )

  it('reports the attribute as written, its value and the status, once, on the source', async () => {
    const page = await core.open(`<div data-hx-target-4xx=" #gone ">${go()}</div>`)
    let bubbled = 0
    page.on('response-targets:error', () => bubbled++)
    await page.request(404)
    const message = 'data-hx-target-4xx="#gone": no target found'
    const [{ on, ...detail }] = page.seen.reports.splice(0)
    expect(detail).to.eql({ attribute: 'data-hx-target-4xx', value: '#gone', status: 404, message })
    expect([on.id, bubbled]).to.eql(['go', 1])
    expect(page.complaints).to.eql([`response-targets: ${message}`])
  })

  const BROKEN = [
    ['hx-target-422', '#gone'],
    ['hx-target-422', 'p['],
    ['hx-target-422', 'closest table'],
    ['hx-target-422', 'document'],
    ['hx-target-422', 'window'],
    ['hx-template-422', '#gone'],
    ['hx-template-422', '#a'],
    ['hx-template-422', 'p['],
    ['hx-select-422', 'p['],
  ]
  for (const [attribute, value] of BROKEN.filter(([name]) => core.isFull || name.startsWith('hx-target'))) {
    it(`keeps what the user typed, and falls through to no other rule, after ${attribute}="${value}"`, async () => {
      const page = await core.open(FORM(`${attribute}="${value}" hx-target-4xx="#a" hx-clear-422="#b"`))
      page.find('#name').value = 'typed'
      await page.request(422)
      expect(page.takeReports()).to.eql([attribute])
      expect([page.changed, page.find('#name').value]).to.eql([{}, 'typed'])
      expect([page.find('#go').disabled, page.find('.htmx-request')]).to.eql([false, null])

      await page.request(400)
      expect(page.changed).to.eql({ a: 'R' })
    })
  }

  it('handles a success as if no rule had matched', async () => {
    const page = await core.open(go('hx-target-201="#gone" hx-swap-201="beforeend" hx-push-url-201="/moved"'))
    await page.request(201)
    expect([page.takeReports(), page.changed, page.path]).to.eql([['hx-target-201'], { ok: 'R' }, '/page'])
  })

  core.itInFull('still follows HX-Retarget', async () => {
    const page = await core.open(go('hx-select-404="p[" hx-swap-404="beforeend"'))
    await page.request({ status: 404, headers: { 'HX-Retarget': '#b' } })
    expect([page.takeReports(), page.changed]).to.eql([['hx-select-404'], { b: 'R' }])
  })

  core.itInFull('goes on with the swap after a broken clear', async () => {
    const page = await core.open(go('hx-target-404="#a" hx-clear-404="p["'))
    await page.request(404)
    expect([page.takeReports(), page.changed]).to.eql([['hx-clear-404'], { a: 'R' }])
  })

  core.itInFull('does not let a broken clear excuse another broken rule', async () => {
    const page = await core.open(go('hx-target-404="#a" hx-template-404="#gone" hx-clear-4xx="p["'))
    await page.request(404)
    expect([page.takeReports(), page.changed]).to.eql([['hx-template-404', 'hx-clear-4xx'], {}])
  })

  it('says nothing of a broken rule that does not win', async () => {
    expect(await core.changesAfter(404, go('hx-target-404="#a" hx-target-4xx="#gone" hx-target-500="p["'))).to.eql({
      a: 'R',
    })
  })

  core.itInFull('reports a failure by its name', async () => {
    const page = await core.open(go('hx-target-error="#gone" hx-template-error="#t"') + TEMPLATE)
    await page.request(DROP)
    expect(page.seen.reports[0].status).to.equal('network')
    expect([page.takeReports(), page.changed]).to.eql([['hx-target-error'], {}])
  })

  if (core.major < 4) {
    it('leaves the error flag set', async () => {
      const page = await core.open(go('hx-target-404="#gone"'))
      await page.request(404)
      expect([page.takeReports(), page.seen.successful]).to.eql([['hx-target-404'], false])
    })
  }
})
