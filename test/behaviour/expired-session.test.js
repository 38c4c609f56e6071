import { expect } from 'chai'
import { describeOnCores, go, MESSAGE, RETRY, TEMPLATE, until } from '../support/page.js'

describeOnCores('an expired session', (core) => {
  const EXPIRED = { status: 302, headers: { location: '/login/?next=/r' } }

  async function open(html, config, loginPage = { body: 'L' }) {
    const page = await core.open(html + MESSAGE + TEMPLATE, { config: { responseTargetLoginUrl: '/login', ...config } })
    await page.willReply(loginPage, '/login/')
    page.on('htmx:after:request', ({ detail }) => (page.status = detail.ctx.response.status))
    return page
  }
  const isSeenAsError = (page) => (core.major === 4 ? page.status === 401 : !page.seen.successful)

  for (const status of [200, 403]) {
    it(`goes to a fallback as a 401 when the login page is a ${status}, and the form keeps its input`, async () => {
      const form = '<form hx-post="/r" hx-reset-2xx="this" hx-fallback-401="#m"><input><button id="go"></button></form>'
      const page = await open(form, {}, { status, body: '<!doctype html><title>Log in</title>L' })
      page.find('input').value = 'typed'
      page.find('#m').setAttribute('hx-response-text', 'status')
      await page.request(EXPIRED)
      expect([page.shows(), page.text('#m'), page.find('input').value]).to.eql([true, '401', 'typed'])
      expect([page.document.title, isSeenAsError(page)]).to.eql(['Page', true])
    })
  }

  it('has no place merely because htmx would swap a 200', async () => {
    const page = await open(go('hx-fallback-error="#m"'))
    await page.request(EXPIRED)
    expect([page.shows(), page.changed]).to.eql([true, {}])
  })

  for (const responseTargetUnsetsError of [true, false]) {
    it(`follows the rules for a 401, with responseTargetUnsetsError ${responseTargetUnsetsError}`, async () => {
      const rules = 'hx-target-401="#a" hx-swap-4xx="beforeend" hx-template-401="#t" hx-clear-2xx="#b"'
      const page = await open(go(rules), { responseTargetUnsetsError })
      await page.request(EXPIRED)
      expect([page.changed, isSeenAsError(page)]).to.eql([{ a: '-T' }, true])
    })
  }

  it('goes to the login page, with this page as the way back, under a redirect of true', async () => {
    const page = await open(go('hx-redirect-401="true"'))
    await page.request(EXPIRED)
    await until(() => page.path === '/login/')
    expect(page.window.location.search).to.equal('?next=%2Fpage')
  })

  it('is left to htmx alone if no rule takes it', async () => {
    const page = await open(go('hx-clear-2xx="#a" hx-target-200="#a" hx-clear-401="#b" hx-swap-401="beforeend"'))
    await page.request(EXPIRED)
    expect([page.changed, isSeenAsError(page)]).to.eql([{ ok: 'L' }, false])
  })

  it("ignores a servlet's session id in the path", async () => {
    const page = await open(go('hx-fallback-401="#m"'))
    await page.willReply(200, '/login;jsessionid=A1')
    await page.request({ status: 302, headers: { location: '/login;jsessionid=A1' } })
    expect([page.shows(), page.changed]).to.eql([true, {}])
  })

  it('takes a whole URL for the option', async () => {
    const page = await open(go('hx-fallback-401="#m"'))
    page.htmx.config.responseTargetLoginUrl = `${page.window.location.origin}/login/?x`
    await page.request(EXPIRED)
    expect(page.shows()).to.equal(true)
  })

  for (const [what, html, config] of [
    ['a request for the login page itself', go().replace('/r', '/login'), {}],
    ['a redirect to another page', go(), { responseTargetLoginUrl: '/log' }],
    ['a login page on another origin', go(), { responseTargetLoginUrl: 'https://example.com/login' }],
  ]) {
    it(`is not seen in ${what}`, async () => {
      const page = await open(`<div hx-fallback-401="#m" hx-clear-2xx="#b">${html}</div>`, config)
      await page.request(EXPIRED)
      expect([page.shows(), page.changed]).to.eql([false, { ok: 'L', b: '' }])
    })
  }

  it('reports an option that is no address', async () => {
    const page = await open(go(), { responseTargetLoginUrl: 'http://' })
    await page.request(200)
    expect([page.takeReports(), page.changed]).to.eql([['responseTargetLoginUrl'], { ok: 'R' }])
  })
})

describeOnCores('an expired session, with no option set', (core) => {
  const LOGIN_PAGE = '<!doctype html><title>Log in</title><form><input type="password" name="p"></form>'
  const form = (more = '', inside = '') =>
    `<form hx-post="/r" hx-target="#ok" hx-reset-2xx="this" ${more}><input name="a">${inside}<button id="go"></button></form>`

  async function redirectTo(location, body, html, options) {
    const page = await core.openWithFallback(html, { message: `<p id="m" hidden>${RETRY}</p>`, ...options })
    await page.willReply({ body }, location.split('?')[0])
    if (page.find('input')) page.find('input').value = 'typed'
    await page.request({ status: 302, headers: { location } })
    return page
  }

  for (const [sign, location, body, more, canRetry] of [
    ['a return URL', '/door?next=%2Fr', 'L', '', true],
    ['a password field', '/door', LOGIN_PAGE, '', false],
    ['a password field, in a page that lacks the selection', '/door', LOGIN_PAGE, 'hx-select="#row"', false],
  ]) {
    it(`is known by ${sign}, and Try again is ${canRetry ? 'offered' : 'hidden'}`, async () => {
      const page = await redirectTo(location, body, form(more), { config: { responseTargetLoginUrl: 'false' } })
      expect([page.shows(), page.changed, page.find('input').value]).to.eql([true, {}, 'typed'])
      expect([page.document.title, page.shows('#retry')]).to.eql(['Page', canRetry])
    })
  }

  for (const [what, location, body, html] of [
    ['another fragment', '/other?next=/elsewhere', 'L', form()],
    ['a fragment with a password field', '/other', '<input type="password">L', form()],
    ['a page in which the selection finds something', '/other', `${LOGIN_PAGE}<p>L</p>`, form('hx-select="p"')],
    ['a page in which a select rule does', '/other', `${LOGIN_PAGE}<p>L</p>`, form('hx-select="p" hx-select-200="p"')],
    ["a redirect to the request's own path", '/r/?next=/r', 'L', form()],
    ['an element whose fallback is none', '/door?next=/r', 'L', form('hx-fallback-401="none"')],
  ]) {
    it(`is not seen in ${what}`, async () => {
      const page = await redirectTo(location, body, html)
      expect([page.shows(), page.changed]).to.eql([false, { ok: 'L' }])
    })
  }

  it('is not seen in a swap that replaces the body', async () => {
    const page = await redirectTo('/door?next=/r', LOGIN_PAGE, '<a id="go" href="/r" hx-boost="true"></a>')
    expect(page.find('[type=password]')).to.not.equal(null)
  })

  const PASSWORD = '<input type="password" name="p" value="x">'

  it('lets a sign-up go on to the login page', async () => {
    const page = await redirectTo('/door', LOGIN_PAGE, form('', PASSWORD))
    await until(() => page.path === '/door')
  })

  it('keeps a form with a password if the login page names its request', async () => {
    const page = await redirectTo('/door?next=/r', LOGIN_PAGE, form('', PASSWORD))
    expect([page.shows(), page.path]).to.eql([true, '/page'])
  })

  for (const [text, leaves] of [
    ['A draft', false],
    ['', true],
  ]) {
    it(`lets a poll ${leaves ? 'leave a page without' : 'show the message over'} a draft`, async () => {
      const poll = '<i hx-get="/r" hx-trigger="every 10ms" hx-sync="this:drop"></i>'
      const page = await core.openWithFallback(`<textarea></textarea>${poll}`, { more: 'hx-redirect-401="/door"' })
      await page.willReply(200, '/door')
      page.find('textarea').value = text
      page.find('textarea').dispatchEvent(new page.window.Event('input', { bubbles: true }))
      await page.answerHeld(401)
      await until(() => (leaves ? page.path === '/door' : page.shows()))
      expect(page.path).to.equal(leaves ? '/door' : '/page')
    })
  }

  if (core.major === 4) {
    it("gives hx-head nothing of the login page's head", async () => {
      const scripts = [core.script, core.scriptOf('head'), core.extension]
      const body = `<html><head><meta name="login"></head><body>${LOGIN_PAGE}</body></html>`
      const page = await redirectTo('/door', body, form(), { scripts })
      expect([page.shows(), page.find('meta[name=login]')]).to.eql([true, null])
      const other = await redirectTo('/other', 'L', form(), { scripts })
      expect(other.changed).to.eql({ ok: 'L' })
    })
  }
})
