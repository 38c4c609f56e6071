import { expect } from 'chai'
import { spy } from 'sinon'
import { DEBUG_BUILD, describeOnCores, go, MESSAGE, PROXY_PAGE, TEMPLATE } from '../support/page.js'

describeOnCores('audit', (core) => {
  const audit = async (html, options) => {
    const page = await core.open(html + TEMPLATE, { scripts: [core.script, DEBUG_BUILD], ...options })
    return Array.from(page.htmx.responseTargets.audit())
  }
  const inside = (outer, inner) => `<div id="outer" ${outer}>${go(inner)}</div>`

  /** One finding of this kind, with these words in its cause or its fix. */
  function finds(kind, html, words, options) {
    it(`finds ${kind} in ${html} ${JSON.stringify(options) ?? ''}`, async () => {
      const findings = (await audit(html, options)).filter((found) => found.kind !== 'core-too-old')
      expect(findings.map((found) => found.kind)).to.eql([kind])
      expect(`#${findings[0].element.id}: ${findings[0].cause} ${findings[0].fix}`).to.include(words)
    })
  }

  function passes(html, options) {
    it(`passes ${html} ${JSON.stringify(options) ?? ''}`, async () => {
      const findings = (await audit(html, options)).filter(({ kind }) => core.since('2.0.8') || kind !== 'core-too-old')
      expect(findings.map(({ cause }) => cause)).to.eql([])
    })
  }

  describe('of what the page has seen to', () => {
    const ADDRESS = 'hx-push-url="true" hx-target-404'
    passes(go(`${ADDRESS}="#ok"`))
    passes(go(`${ADDRESS}="default"`))
    passes(go('hx-swap="none" hx-target-422="default" hx-fallback-error="#m"') + MESSAGE)
    passes(go('hx-swap="delete" hx-target-422="default"'))
    passes(`<form hx-post="/r" hx-target-422="default"></form><form hx-post="/r" hx-target-422="default"></form>`)
    if (core.major < 4)
      passes('<div hx-boost="true"><form hx-post="/r" hx-target="#ok" hx-target-422="#a"></form></div>')
  })

  describe('of the parts of a message', () => {
    const FALLBACK = go('hx-fallback-error="#m"')
    const PARTS = '<b hx-response-text="status"></b><button hx-response-retry></button>'
    passes(`${FALLBACK}<p id="m" hidden>${PARTS}</p>`)
    passes(`${go('hx-fallback-error="next"')}<p hidden>${PARTS}</p>`)
    passes(`<dialog hx-fallback-error="this">${go()}${PARTS}</dialog>`)
    passes(`<template>${PARTS}</template><b hx-response-text="status">500</b>`)
    finds('outside-message', `${FALLBACK + MESSAGE}<b id="x" hx-response-text="status"></b>`, '#x: hx-response-text')
    finds('outside-message', `${FALLBACK + MESSAGE}<i id="x" hx-response-retry></i>`, '#x: hx-response-retry')
    finds('outside-message', `${FALLBACK}<p id="m" hidden><style hx-response-text="text"></style></p>`, '<span>')
    finds('invalid-selector', `${go('hx-fallback-error="p["')}<p hidden>${PARTS}</p>`, 'p[')
  })

  describe('of activation', () => {
    const RULE = 'hx-target-404="#a"'
    const bare = { body: '' }
    passes(go(), bare)
    passes(inside('data-hx-ext="sse, response-targets"', RULE), bare)

    if (core.major === 4) {
      passes(go(RULE), bare)
      passes(go(RULE), { config: { extensions: 'sse, response-targets' } })
      finds('extension-off', go(RULE), 'htmx.config.extensions leaves out', {
        config: { extensions: 'response-target' },
      })
      return
    }
    finds('extension-off', inside(RULE, 'hx-target-500="#b"'), '#go: <button id="go"> has status rules', bare)
    finds('extension-off', `<a href="/r" hx-boost="true" ${RULE}></a>`, '<a> has status rules', bare)
    finds('extension-off', `<a data-hx-post="/r" ${RULE}></a>`, 'Add hx-ext="response-targets"', bare)
    finds('extension-off', `<a hx-get="/r" hx-target="#gone" ${RULE}></a>`, 'not inside', bare)
    for (const name of ['response-target', 'responseTargets', 'reponse-tragets', 'sse response-targets']) {
      finds('extension-misspelt', inside(`hx-ext="${name}"`, RULE), `#outer: hx-ext="${name}"`, bare)
    }
    finds('extension-off', inside('hx-ext="ignore:response-targets"', RULE), 'turns them off')
    passes(inside(RULE, 'hx-ext="ignore:response-targets"'))

    const targetInside = (rules) =>
      `<p id="in" hx-ext="response-targets"></p><a hx-get="/r" hx-target="#in" ${rules}></a>`
    passes(targetInside(RULE), bare)
    finds('extension-off', targetInside(`${RULE} hx-swap-404="beforeend"`), 'not inside', bare)
  })

  describe('of names', () => {
    for (const status of ['40', 'errors', '4xxx', '4040', '4x4']) {
      finds('unknown-status', go(`hx-target-${status}="#a"`), `"${status}" is not a status pattern`)
    }
    finds('unknown-status', '<p hx-clear-4xx="#a"></p>', '(40_, 4__)', { config: { responseTargetWildcard: '_' } })
    passes(go('hx-target-40*="#a" hx-target-5x:inherited="#a" data-hx-target-*="#a"'))
    passes(
      go('hx-swap-oob="true" hx-select-oob="#a" hx-select-oob:inherited="#a" hx-target-404=" " hx-target-500="unset"'),
    )
  })

  describe('of selectors', () => {
    for (const aspect of ['target', 'select', 'template', 'clear']) {
      finds('invalid-selector', go(`hx-${aspect}-201="p["`), `hx-${aspect}-201="p[" is not a valid selector`)
    }
    finds(
      'selector-finds-nothing',
      inside('hx-target-404="#gone"') + '<a hx-get="/r"></a>',
      '#outer: hx-target-404="#gone"',
    )
    finds('selector-finds-nothing', '<p hx-target-404="#gone"></p>', 'finds no element.')
    finds('selector-finds-nothing', go('hx-target-404="#a" hx-template-404="#b"'), 'finds no <template>')
    finds('selector-finds-nothing', inside('hx-target-404="closest table"'), 'from <button id="go">')
    passes(`<div hx-target-404="closest p"><p>${go()}</p></div>`)
    passes(go('hx-target-404="this" hx-clear-404=".none"'))

    finds('selector-finds-nothing', `<hr>${go('hx-target-404="next hr"')}`, 'finds no element')
    finds('selector-finds-nothing', `${go('hx-target-404="previous hr"')}<hr>`, 'finds no element')
    finds('selector-finds-nothing', `${go('hx-target-404="#a" hx-template-404="next hr"')}<hr>`, 'finds no <template>')
    finds('invalid-selector', go('hx-target-404="next p["'), 'not a valid selector')

    it('does not compare each row of a list with every other', async () => {
      const rows = 50
      const row = '<p><i></i><a hx-get="/r" hx-target-404="next b" hx-target-500="previous i"></a><b></b></p>'
      const page = await core.open(row.repeat(rows), { scripts: [core.script, DEBUG_BUILD] })
      const spies = [...page.document.querySelectorAll('i, b')].map((match) => spy(match, 'compareDocumentPosition'))
      expect(page.htmx.responseTargets.audit().length).to.equal(0)
      expect(spies.flatMap(({ args }) => args).length).to.be.below(rows)
    })
  })

  describe('of rules that never win', () => {
    finds('never-wins', inside('hx-target-4*="#a"', 'hx-target-4xx="#b"'), 'hx-target-4*="#a" on <div id="outer">')
    finds('never-wins', go('hx-target-404="#a" data-hx-target-404="#b"'), 'data-hx-target-404="#b" can never apply')
    finds('never-wins', go('hx-target-*="#a" hx-target-error="#b"'), 'hx-target-error="#b" can never apply')
    finds('never-wins', go('hx-target-4xx="#a" hx-target-5xx="#a" hx-target-error="#b"'), 'hx-target-error="#b"')
    finds('never-wins', inside('hx-target-404="#a" hx-disinherit="*"'), 'nothing inherits it')
    finds('never-wins', go('hx-push-url-network="false"'), 'never changes history')
    finds('never-wins', go('hx-target-404="#a"'), 'PrefersExisting', {
      config: { responseTargetPrefersExisting: true },
    })
    passes(go('hx-target-*="#a" hx-target-error="#b" hx-template-network="#t"'))
    finds('never-wins', '<form hx-post="/r"><button hx-target-422="#a"></button></form>', 'Move it to the form')
    passes(`<form hx-post="/r">${go('hx-target-422="#a"')}</form><form><input hx-target-422="#a"></form>`)
    passes(inside('hx-target-404="#a"', 'hx-target-404="#b"'))
    passes(inside('hx-target-2xx="#a"', 'hx-target-2xx="#b"'))
    passes(inside('hx-target-4*="#a" hx-target-4xx="#b"', 'hx-target-4*="unset"'))
    passes(go('hx-target-404="#a" hx-disinherit="*" hx-clear-network="#a"'))
  })

  describe('of what hides an error', () => {
    finds('error-hidden-by-swap', go('hx-target-4xx="#a" hx-swap="none"'), 'Add hx-swap-4xx="innerHTML"')
    finds(
      'error-hidden-by-swap',
      inside('hx-swap="none swap:1s" hx-swap:inherited="none"', 'hx-target-error="#a"'),
      'drops',
    )
    finds('error-hidden-by-swap', go('hx-target-network="#a" hx-template-network="#t" hx-swap="none"'), 'drops')
    passes(go('hx-target-404="#a" hx-target-201="#a" hx-swap="none" hx-swap-error="innerHTML"'))

    const fix = core.since('2.0.5') ? 'Add hx-select-422="unset"' : 'Upgrade'
    finds('error-hidden-by-select', inside('hx-select="b" hx-select:inherited="b"', 'hx-target-422="#a"'), fix)
    passes(go('hx-select="b" hx-target-error="#a" hx-select-4xx="unset" hx-template-5xx="#t"'))

    if (core.major === 4) {
      passes(inside('hx-select="b" hx-swap="none"', 'hx-target-422="#a"'))
      finds('error-hidden-by-swap', inside('hx-swap="none"', 'hx-target-422="#a"'), 'drops', {
        config: { implicitInheritance: true },
      })
      passes(go('hx-target-422="#a" hx-swap="none" hx-select="b" hx-status:4xx="swap:innerHTML select:i"'))
    }
  })

  describe('of rules that lack a partner', () => {
    const dropsErrors = { config: { noSwap: ['4xx', 500] } }
    finds('no-target', go('hx-swap-4xx="innerHTML"'), 'Add hx-target-4xx', dropsErrors)
    finds('no-target', go('hx-template-500="#t"'), 'Add hx-target-500', dropsErrors)
    finds('no-target', go('hx-template-network="#t"'), 'Add hx-target-network')
    passes(go('hx-swap-201="beforeend" hx-swap-error="none"'), dropsErrors)
    passes(`<div hx-swap-error="innerHTML">${go('hx-target-422="#a"')}<a hx-get="/r"></a></div>`, dropsErrors)
    passes(go('hx-swap-404="beforeend"'), { config: { ...dropsErrors.config, responseTargetPrefersExisting: true } })
    if (core.major > 1)
      passes(go('hx-swap-422="beforeend"'), { config: { responseHandling: [{ code: '422', swap: true }] } })

    finds('no-template', go('hx-target-network="#a"'), 'Add hx-template-network')
    finds('no-template', go('hx-target-timeout="#a" hx-template-5xx="unset"'), 'Add hx-template-timeout')
    passes(inside('hx-template-error="#t"', 'hx-target-error="#a" hx-target-timeout="#b"'))
  })

  describe('of a replaced body', () => {
    const banner = (pattern) => `hx-target-${pattern}="#b" hx-template-${pattern}="#t"`
    finds('body-replaced', inside(banner('error'), 'hx-target-422="#a"'), '#go: hx-target-422="#a" does not get')
    finds('body-replaced', inside('hx-select-4xx="b"', 'hx-target-422="#a"'), 'Add hx-select-422="unset"')
    passes(inside(banner('error'), 'hx-target-422="#a" hx-template-error="unset"'))
    passes(inside(banner('5xx'), 'hx-target-422="#a" hx-target-5xx="#a"'))
    passes(inside('hx-select-error="unset"', 'hx-target-422="#a"'))
    passes(go(`${banner('error')} hx-target-422="#a"`))
  })

  describe('of the core', () => {
    const FAILURE = 'hx-target-network="#a" hx-template-network="#t"'
    for (const [version, rules] of [
      ['2.0.0', 'hx-select-201="b"'],
      ['2.0.5', 'hx-select-201="unset"'],
      ['2.0.5', 'hx-template-201="#t" hx-select="b"'],
      ['2.0.5', `${FAILURE} hx-swap-network="innerHTML swap:10ms"`],
      ['2.0.0', `${FAILURE} hx-swap-network="innerHTML scroll:top"`],
      ['2.0.8', 'hx-push-url-404="false"'],
    ]) {
      it(`warns before htmx ${version} of ${rules}`, async () => {
        const causes = (await audit(go(rules))).map(({ cause }) => /needs htmx [\d.]+/.exec(cause)[0])
        expect(causes).to.eql(core.since(version) ? [] : [`needs htmx ${version}`])
      })
    }
    passes(go(`${FAILURE} hx-swap-network="beforeend show:top"`))
  })

  describe('of the names and values that real pages get wrong', () => {
    finds('name-reversed', go('hx-error-target="#a"'), 'Write hx-target-error')
    finds('name-reversed', go('data-hx-4xx-push-url="false"'), 'Write hx-push-url-4xx')
    for (const status of ['302', '303', '3xx'])
      finds('redirect-unseen', go(`hx-target-${status}="#a"`), 'a rule for 401')
    passes(
      go(
        'hx-target-outer="#a" hx-swap-inner="x" hx-reset-on-success hx-ws-target="#a" hx-target-304="#a" hx-clear-3xx="#a"',
      ),
    )
    finds('unknown-field', '<p hx-response-text="detail"></p>', 'json. and a path')
    finds('invalid-address', go('hx-redirect-401="javascript:go()"'), 'not an http')
    finds('not-a-form', go('hx-reset-2xx="this"'), 'closest form')
    finds('never-wins', go('hx-fallback-2xx="#m"') + MESSAGE, 'errors alone')
    finds('selector-finds-nothing', go('hx-fallback-error="#gone"'), 'finds no element')
    passes(go('hx-template-404="none" hx-select="b" hx-redirect-404="none" hx-fallback-404="none"'))
    passes(
      '<i hx-get="/r" hx-target="p[" hx-target-404="#a"></i><i hx-get="/r" hx-target="this" hx-target-404="#a"></i>',
    )
  })

  describe('of what an error inherits from the success', () => {
    const RULE = 'hx-target-422="#a"'
    finds('error-replaces-box', go(`${RULE} hx-swap="outerHTML"`), 'Add hx-swap-422="innerHTML"')
    passes(go('hx-target-422="#ok" hx-swap="outerHTML"') + inside('hx-target-422="this"', 'hx-swap="outerHTML"'))

    const keepIt = core.since('2.0.8') ? 'Add hx-push-url-422="false"' : 'Send HX-Push-Url: false'
    finds('error-changes-address', go(`${RULE} hx-push-url="true"`), keepIt)
    finds('error-changes-address', go(`${RULE} hx-replace-url="/x"`), 'hx-replace-url applies')
    finds('error-changes-address', `<a href="/r" hx-boost="true" ${RULE}></a>`, 'hx-boost applies')
    passes(go(`${RULE} hx-push-url="true" hx-push-url-error="false"`) + go(`${RULE} hx-replace-url="false"`))
    passes(go('hx-target-404="body" hx-push-url="true"') + go(`${RULE} hx-push-url="false"`))
    passes('<main><a href="/r" hx-boost="true" hx-target-404="main"></a></main>')
  })

  describe('of places', () => {
    finds('target-is-html', go('hx-target-500="html"'), 'Target body')

    finds('message-visible', go('hx-fallback-error="#a"'), 'Give it hidden')
    passes(`${go('hx-fallback-error="#m"')}<p id="m"></p>`)
    finds('message-visible', `${go('hx-fallback-error="#m"')}<p id="m" hidden style="display: flex">M</p>`, 'your CSS')

    it('passes a message that an error has revealed', async () => {
      const page = await core.openWithFallback(go(), { scripts: [core.script, DEBUG_BUILD] })
      await page.request(500)
      expect([page.shows(), page.htmx.responseTargets.audit().length]).to.eql([true, 0])
    })
  })

  describe('of rules that spoil each other', () => {
    finds('clear-hides-outer', inside('hx-clear-2xx="#a"', 'hx-clear-2xx="#b"'), 'Write hx-clear-2xx="#b, #a"')
    passes(inside('hx-clear-2xx="#a"', 'hx-clear-2xx="#b, #a"'))
    passes(inside('hx-clear-2xx="body > div, #gone"', 'hx-clear-2xx="#b"'))
    finds(
      'redirect-takes-target',
      inside('hx-redirect-4xx="/login"', 'hx-target-422="#a"'),
      'Add hx-redirect-422="none"',
    )
    passes(inside('hx-redirect-401="/login"', 'hx-target-error="#a"'))
  })

  describe('gives advice that works', () => {
    /** Writes the attribute that the fix names on the element that it names. */
    async function followed(html) {
      const page = await core.open(html + TEMPLATE, { scripts: [core.script, DEBUG_BUILD] })
      const [{ element, fix }] = page.htmx.responseTargets.audit()
      element.setAttribute(...Array.from(/(hx-[\w-]+)="(.*?)"/.exec(fix)).slice(1))
      expect(Array.from(page.htmx.responseTargets.audit(), ({ cause }) => cause)).to.eql([])
      return page
    }

    it("frees a form's message from a template, which still guards the other statuses", async () => {
      const page = await followed(inside('hx-target-4xx="#b" hx-template-4xx="#t"', 'hx-target-422="#a"'))
      await page.request(422)
      await page.request({ status: 403, body: PROXY_PAGE })
      expect(page.changed).to.eql({ a: 'R', b: 'T' })
    })

    it('takes a status back from a redirect', async () => {
      const page = await followed(inside('hx-redirect-401="/login"', 'hx-target-401="#a"'))
      await page.request(401)
      expect([page.changed, page.path]).to.eql([{ a: 'R' }, '/page'])
    })

    it('clears what an outer rule means by this', async () => {
      const page = await followed(inside('hx-clear-2xx="this"', 'hx-clear-2xx="#b"'))
      await page.request(200)
      expect([page.text('#outer'), page.changed]).to.eql(['', { ok: 'R', b: '' }])
    })
  })

  describe('of many rows', () => {
    const rows = (count, markupOf) => Array.from({ length: count }, (_, row) => markupOf(row)).join('')

    it('gives one finding for a mistake on each, and names the others', async () => {
      const findings = await audit(
        rows(50, (row) => `<p id="row-${row}" hx-target-404="#gone-${row}"><a hx-get="/${row}"></a></p>`),
      )
      expect(findings.map(({ element, others }) => [element.id, others.length, others.at(-1).id])).to.eql([
        ['row-0', 49, 'row-49'],
      ])
    })

    it('gives one finding for a rule that they inherit', async () => {
      const sources = rows(50, (row) => `<a id="row-${row}" hx-get="/r" hx-swap="none"></a>`)
      const findings = await audit(`<div id="outer" hx-target-404="#a">${sources}</div>`)
      expect(findings.map(({ element, others }) => [element.id, others])).to.eql([['outer', undefined]])
    })

    it('gives one finding for rows that are audited apart from the rule above them', async () => {
      const page = await core.open(
        `<div hx-target-404="#gone"><p id="rows">${rows(5, () => '<a hx-get="/r"></a>')}</p></div>`,
        { scripts: [core.script, DEBUG_BUILD] },
      )
      expect(page.htmx.responseTargets.audit(page.find('#rows')).length).to.equal(1)
    })

    it('gives one finding for a rule of <body> that rows in shadow roots fall back on', async () => {
      const body = 'hx-ext="response-targets" hx-fallback-error="#gone"'
      const page = await core.open(
        rows(5, () => '<p></p>'),
        { body, scripts: [core.script, DEBUG_BUILD] },
      )
      for (const host of page.document.querySelectorAll('p')) {
        host.attachShadow({ mode: 'open' }).innerHTML =
          '<a hx-get="/r" hx-ext="response-targets" hx-target-404="this"></a>'
      }
      const findings = Array.from(page.htmx.responseTargets.audit(), ({ element, others }) => [
        element.localName,
        others,
      ])
      expect(findings).to.eql([['body', undefined]])
    })

    it('finds the one row that differs', async () => {
      const box = (row) => (row === 30 ? '' : `<i id="error-${row}"></i>`)
      const findings = await audit(
        rows(50, (row) => `<p><a id="row-${row}" hx-get="/r" hx-target-404="#error-${row}"></a>${box(row)}</p>`),
      )
      expect(findings.map(({ element, kind }) => [element.id, kind])).to.eql([['row-30', 'selector-finds-nothing']])
    })

    passes('<form hx-post="/r" hx-target-422="next p"><input name="contains"></form><p></p>')

    it('finds next and previous as htmx does, past what holds the source and what it holds', async () => {
      const source = '<a hx-get="/r" hx-target-404="next b" hx-target-500="previous b"><b></b></a>'
      expect((await audit(`<b>${source}</b>`)).map(({ kind }) => kind)).to.eql(Array(2).fill('selector-finds-nothing'))
      expect(await audit(`<b></b><b>${source}</b><b></b>`)).to.eql([])
    })
  })
})
