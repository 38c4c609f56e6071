import { expect } from 'chai'
import { describeOnCores, go, MESSAGE, TEMPLATE, until } from '../support/page.js'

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
      expect([page.changed, isSeenAsError(page)]).to.eql([{ a: '-T' }, core.major === 4 || !responseTargetUnsetsError])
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
    ['the option set to "false"', go(), { responseTargetLoginUrl: 'false' }],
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
