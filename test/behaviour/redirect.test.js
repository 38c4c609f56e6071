import { expect } from 'chai'
import { describeOnCores, DROP, go, pause, until } from '../support/page.js'

describeOnCores('redirect rules', (core) => {
  const addressOf = ({ window: { location } }) => location.pathname + location.search

  async function open(rules) {
    const page = await core.openWithFallback(go(rules))
    await page.willReply({ body: 'Elsewhere' }, '/login')
    return page
  }

  for (const reply of [401, DROP, 200]) {
    it(`leaves the page after ${JSON.stringify(reply)}, and nothing else happens`, async () => {
      const page = await open(
        'hx-redirect-error="/login?a=b" hx-redirect-200="/login?a=b" hx-target-error="#a" hx-clear-error="#b" hx-clear-200="#b"',
      )
      const [message, ...slots] = ['#m', '#ok', '#a', '#b'].map((selector) => page.find(selector))
      await page.request(reply)
      await until(() => addressOf(page) === '/login?a=b')
      expect([message.hidden, slots.map(({ textContent }) => textContent)]).to.eql([true, ['-', '-', '-']])
    })
  }

  it('takes true for the address that the response came from', async () => {
    const page = await open('hx-redirect-403="true"')
    await page.willReply(403, '/denied')
    await page.request({ status: 302, headers: { location: '/denied?why=role' } })
    await until(() => addressOf(page) === '/denied?why=role')
    expect(page.seen.successful).not.to.equal(true)
  })

  describe('the way back from a login', () => {
    /** The login page's query after the request has been redirected there with `query`. */
    async function queryAfter(html, query) {
      const config = { responseTargetLoginUrl: '/login' }
      const page = await core.open(html, { config, body: 'hx-ext="response-targets" hx-redirect-401="true"' })
      const { origin } = page.window.location
      page.window.history.replaceState(null, '', '/page?tab=a%26b#part')
      await page.willReply({ body: 'Log in' }, '/login')
      const location = `/login?${query.replace('ORIGIN', encodeURIComponent(origin))}`
      await page.request({ status: 302, headers: { location } })
      await until(() => page.path === '/login')
      return page.window.location.search.slice(1).replace(encodeURIComponent(origin), 'ORIGIN')
    }
    const PAGE = encodeURIComponent('/page?tab=a%26b#part')
    const ROWS = '<button id="go" hx-get="/r?p=2"></button>'

    for (const [query, expected] of [
      ['next=/r%3Fp%3D2', `next=${PAGE}`],
      ['next=/r', `next=${PAGE}`],
      ['to=ORIGIN%2Fr%3Fp%3D2&sign=a+b%20%', `to=ORIGIN${PAGE}&sign=a+b%20%`],
      ['next=/home&r=/rows', 'next=/home&r=/rows'],
    ]) {
      it(`turns ${query} into ${expected}`, async () => {
        expect(await queryAfter(ROWS, query)).to.equal(expected)
      })
    }

    for (const address of ['/r?p=2#end', '/r']) {
      it(`is the link itself for a boosted GET of ${address}`, async () => {
        const query = await queryAfter(`<a id="go" href="${address}" hx-boost="true"></a>`, 'next=/r')
        expect(query).to.equal(`next=${encodeURIComponent(address)}`)
      })
    }

    it('is the page for a boosted POST', async () => {
      const form = '<form action="/r" method="post" hx-boost="true"><button id="go"></button></form>'
      expect(await queryAfter(form, 'next=/r')).to.equal(`next=${PAGE}`)
    })
  })

  async function expectToStay(page) {
    await pause(20)
    expect([addressOf(page), page.shows()]).to.eql(['/page', true])
  }

  for (const [reply, rules] of [
    [401, 'hx-redirect-401="/page/?again"'],
    [401, 'hx-redirect-401="none" hx-redirect-4xx="/login"'],
    [DROP, 'hx-redirect-error="true"'],
  ]) {
    it(`leaves ${JSON.stringify(reply)} to the other rules under ${rules}`, async () => {
      const page = await open(rules)
      await page.request(reply)
      await expectToStay(page)
    })
  }

  for (const address of ['javascript:window.ran=1', ' JaVaScript:window.ran=1', 'data:text/html,x', 'http://']) {
    it(`is skipped and reported for "${address}"`, async () => {
      const page = await open(`hx-redirect-401="${address}"`)
      await page.request(401)
      await expectToStay(page)
      expect([page.takeReports(), page.window.ran]).to.eql([['hx-redirect-401'], undefined])
    })
  }

  it('yields to HX-Retarget and to HX-Redirect', async () => {
    const page = await open('hx-redirect-401="/login"')
    await page.request({ status: 401, headers: { 'HX-Retarget': '#b' } })
    await page.request({ status: 401, headers: { 'HX-Redirect': '#moved' } })
    await pause(20)
    expect([addressOf(page), page.window.location.hash, page.changed]).to.eql(['/page', '#moved', { b: 'R' }])
  })
})
