import { expect } from 'chai'
import { DEBUG_BUILD, describeOnCores, go, TEMPLATE } from '../support/page.js'

describeOnCores('explain', (core) => {
  const open = (html, options) => core.open(html, { scripts: [core.script, DEBUG_BUILD], ...options })
  const explain = (page, outcome) => page.htmx.responseTargets.explain(page.find('#go'), outcome)
  const brief = ({ attribute, value, element }) => `${element.id} ${attribute} ${value}`

  it('gives both a target and a fallback, since it knows no body', async () => {
    const { target, fallback } = explain(await open(go('hx-target-error="#a" hx-fallback-error="#b"')), 500)
    expect([target, fallback].map(brief)).to.eql(['go hx-target-error #a', 'go hx-fallback-error #b'])
  })

  it('gives for each aspect the winner, its element and the rules that it beat', async () => {
    const page = await open(
      `<div id="outer" hx-target-404="#a" hx-target-error="#ok" data-hx-swap-4xx="beforeend">
        ${go('hx-target-4xx="#b" hx-target-500="#b"')}</div>`,
    )
    const { target, swap, ...others } = explain(page, 404)
    expect([target, ...target.beaten].map(brief)).to.eql([
      'outer hx-target-404 #a',
      'go hx-target-4xx #b',
      'outer hx-target-error #ok',
    ])
    expect([brief(swap), swap.beaten.length, swap.findings.length]).to.eql(['outer data-hx-swap-4xx beforeend', 0, 0])
    const unruled = ['select', 'push-url', 'template', 'clear', 'reset', 'redirect', 'fallback']
    expect(others).to.eql(Object.fromEntries(unruled.map((aspect) => [aspect, null])))

    await page.request(404)
    expect(page.changed).to.eql({ a: '-R' })
  })

  it('takes failures, and a status as a string', async () => {
    const page = await open(go('hx-target-network="#a" hx-template-error="#t" hx-target-500="#b"') + TEMPLATE)
    expect(['timeout', '500'].map((outcome) => explain(page, outcome).target.value)).to.eql(['#a', '#b'])
  })

  it('gives a 200 to a wildcard target only if nothing else names one', async () => {
    const sources = {
      [go()]: null,
      '<a id="go" href="/r" hx-boost="true"></a>': null,
      '<a id="go" hx-get="/r"></a>': 'hx-target-2xx',
    }
    for (const [source, winner] of Object.entries(sources)) {
      const page = await open(`<div hx-target-2xx="#a">${source}</div>`)
      expect(explain(page, 200).target?.attribute ?? null).to.equal(winner)
    }
  })

  it('follows the options', async () => {
    const page = await open(go('hx-target-4__="#a" hx-target-4xx="#b"'), { config: { responseTargetWildcard: '_' } })
    expect(explain(page, 404).target.value).to.equal('#a')
    page.htmx.config.responseTargetPrefersExisting = true
    expect(explain(page, 404).target).to.equal(null)
  })

  it('says what is wrong with a winner, and reports nothing', async () => {
    const page = await open(go('hx-target-404="#gone"'))
    expect(Array.from(explain(page, 404).target.findings, ({ kind }) => kind)).to.eql(['selector-finds-nothing'])
    expect(page.complaints).to.eql([])
  })

  it('lists no rule that a broken one voids', async () => {
    const page = await open(go('hx-target-404="#a" hx-template-404="#gone" hx-swap-404="beforeend" hx-clear-404="#b"'))
    const listed = Object.entries(explain(page, 404)).filter(([, winner]) => winner)
    expect(listed.map(([aspect, { findings }]) => [aspect, findings.length])).to.eql([['template', 1]])
  })

  it('keeps the fallback after a broken rule, and lists a redirect alone', async () => {
    const rules = 'hx-fallback-*="#b" hx-target-404="#gone" hx-reset-*="form" hx-redirect-401="true"'
    const page = await open(go(rules))
    const aspectsFor = (status) => Object.keys(explain(page, status)).filter((aspect) => explain(page, status)[aspect])
    expect([404, 401, 500, 201].map(aspectsFor)).to.eql([
      ['target', 'fallback'],
      ['redirect'],
      ['reset', 'fallback'],
      ['reset'],
    ])
  })

  it('names a wrong argument', async () => {
    const page = await open(go())
    expect(() => page.htmx.responseTargets.explain(null, 404)).to.throw('explain() takes an element first, not null')
    expect(() => explain(page, '4xx')).to.throw('"network" or "timeout", not 4xx')
    expect(() => page.htmx.responseTargets.audit('#go')).to.throw('audit() takes an element or a document, not #go')
  })

  it('is exported, with audit, by the module, which also registers', async () => {
    const page = await core.open(go('hx-target-404="#a" hx-target-40="#b"'), { scripts: [core.script] })
    page.window.appHtmx = page.htmx
    await page.load('/module/debug.js')
    const { explain, audit } = page.window.imported
    expect([explain(page.find('#go'), 404).target.value, audit().length]).to.eql(['#a', 1])
    await page.request(404)
    expect(page.changed).to.eql({ a: 'R' })
  })

  it('is not in the normal build', async () => {
    expect((await core.open(go())).htmx.responseTargets).to.equal(undefined)
  })
})
