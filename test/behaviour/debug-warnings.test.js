import { expect } from 'chai'
import sinon from 'sinon'
import { examplesIn, openExample } from '../support/examples.js'
import { DEBUG_BUILD, describeOnCores, download, go, pause, until } from '../support/page.js'

describeOnCores("the debug build's warnings", (core) => {
  const scripts = [core.script, DEBUG_BUILD]
  const warnings = async (page) => {
    await pause(30)
    return Array.from(page.seen.warnings, ([message]) => message)
  }

  it('come at load, once, with the cause, the fix and the element, even if it loads twice', async () => {
    const page = await core.open(go('hx-target-404="#gone"'), { scripts: [...scripts, DEBUG_BUILD] })
    expect(await warnings(page)).to.eql([
      'response-targets: hx-target-404="#gone" finds no element. Correct it, or add that element to the page.',
    ])
    expect(page.seen.warnings[0][1].id).to.equal('go')
  })

  it('come when it is added to a page that has loaded', async () => {
    const page = await core.open(go('hx-target-40="#a"'), { scripts: [core.script] })
    await page.load(DEBUG_BUILD)
    expect(await warnings(page)).to.have.length(1)
  })

  it('come for swapped-in content, but not again for the same markup', async () => {
    const page = await core.open(go(), { scripts })
    const body = '<p id="one" hx-target-40="#a"></p><p id="two" hx-target-40="#a"></p>'
    await page.request({ body })
    await until(() => page.seen.warnings.length === 2)
    await page.request({ body })
    expect(await warnings(page)).to.have.length(2)
  })

  it('do not come for content that has left the page', async () => {
    const page = await core.open(go(), { scripts })
    await warnings(page)
    page.on(core.major === 4 ? 'htmx:after:process' : 'htmx:load', ({ target }) => target.remove())
    await page.request({ body: '<p id="brief" hx-target-404="#gone"></p>' })
    expect([await warnings(page), page.find('#brief')]).to.eql([[], null])
  })

  it('keep markup from acting as a console format', async () => {
    const page = await core.open(go('hx-target-40="%c"'), { scripts })
    expect((await warnings(page))[0]).to.include('hx-target-40="%%c"')
  })

  it('cover just the root that audit is given, and its open shadow roots', async () => {
    const page = await core.open(`${go('hx-target-40="#a"')}<div id="host"></div>`, { scripts })
    page.find('#host').attachShadow({ mode: 'open' }).innerHTML = '<p id="shaded" hx-target-50="#a"></p>'
    const found = page.htmx.responseTargets.audit(page.find('#host'))
    expect(Array.from(found, ({ element }) => element.id)).to.eql(['shaded'])
  })

  it('do not come for any example in the docs, but to say that the core is too old', async function () {
    this.timeout(120_000)
    const pages = [
      '/README.md',
      ...(await download('/README.md')).match(/(?<=\]\()docs\/[\w-]+\.md/g).map((path) => `/${path}`),
    ]
    const examples = (await Promise.all([...new Set(pages)].map(examplesIn))).flat()
    expect(examples.length).to.be.above(8)
    for (const { heading, markup } of examples) {
      const findings = Array.from((await openExample(core, markup, { scripts })).htmx.responseTargets.audit())
      const unexpected = findings.filter(({ kind }) => core.since('2.0.8') || kind !== 'core-too-old')
      expect(unexpected.map(({ cause }) => `${heading}: ${cause}`)).to.eql([])
    }
  })

  it('come once for a rule that a thousand rows share, and not again for one more row', async () => {
    const row = (number) => `<p id="row-${number}" hx-get="/rows/${number}" hx-target-40="#a"></p>`
    const page = await core.open(go() + Array.from({ length: 1000 }, (_, number) => row(number)).join(''), { scripts })
    await until(() => page.seen.warnings.length)
    await page.request({ body: row(1000) })
    const [only, ...more] = await warnings(page)
    expect([only.endsWith('The same goes for 999 more like it.'), more]).to.eql([true, []])
  })

  it('give way to the one error on an htmx that is too old', async () => {
    const page = await core.open(go('hx-target-40="#a"'), {
      scripts: ['/node_modules/old-htmx/dist/htmx.js', DEBUG_BUILD],
    })
    expect([await warnings(page), page.complaints.length]).to.eql([[], 1])
  })

  if (core.major === 4) {
    it('come for window.stop(), which still works', async () => {
      const page = await core.open(go(), { scripts: [core.script] })
      const stop = (page.window.stop = sinon.spy())
      await page.load(DEBUG_BUILD)
      page.window.stop()
      expect([stop.callCount, (await warnings(page)).map((warning) => warning.includes('htmx:abort'))]).to.eql([
        1,
        [true],
      ])
    })
  }
})
