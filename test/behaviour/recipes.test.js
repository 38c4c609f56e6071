import { expect } from 'chai'
import { combine, examplesIn, openExample } from '../support/examples.js'
import { DEBUG_BUILD, describeOnCores, DROP, json, PROXY_PAGE, until } from '../support/page.js'

describeOnCores('the recipes in the docs', (core) => {
  const EXPIRED = { status: 302, headers: { location: '/login?next=/' } }
  const REQUEST_TIMEOUT = 9000
  const GUIDE_FORM = 'Clear old errors and reset the form'
  const LOGIN_PAGE = { body: '<!doctype html><title>Log in</title><h1>Log in</h1><input type="password">' }

  const allExamples = async () => [...(await examplesIn('/docs/recipes.md')), ...(await examplesIn('/docs/guide.md'))]

  async function openMarkup(markup, options) {
    const page = await openExample(core, markup, { replies: { '/weather': 503, '/news': 503 }, ...options })
    await page.idle()
    await page.willReply(LOGIN_PAGE, '/login')
    return page
  }

  /** A site has one of the three banners. The end-to-end tests run each against its stylesheet. */
  async function openAll(options) {
    const recipes = (await examplesIn('/docs/recipes.md')).filter(
      ({ heading }) => !heading.startsWith('Style the banner'),
    )
    const form = (await examplesIn('/docs/guide.md')).find(({ heading }) => heading === GUIDE_FORM)
    return openMarkup(combine([...recipes, form]), options)
  }

  /** Keeps the timers of a second or more that a recipe sets, for the test to run. */
  function holdTimers({ window }) {
    const timers = []
    const { setTimeout } = window
    window.setTimeout = (run, delay) =>
      delay >= 1000 && delay <= 30_000 && delay !== REQUEST_TIMEOUT
        ? timers.push({ run, delay }) && 0
        : setTimeout.call(window, run, delay)
    return timers
  }

  /** Runs a test on the recipe as it is printed, and on a page that has all the recipes. */
  function recipe(heading, what, test) {
    it(`"${heading}" ${what}`, async () => {
      const recipes = await allExamples()
      await test(await openMarkup(recipes.find((one) => one.heading === heading).markup))
    })
    it(`"${heading}" ${what}, among all the others`, async () => test(await openAll()))
  }

  recipe(
    'Show one error banner for the whole site',
    "stands in for a proxy's page and a dropped connection",
    async (page) => {
      const state = () => [page.shows('#trouble'), page.text('#trouble b'), page.text('#report')]
      await page.request({ status: 502, body: PROXY_PAGE }, '[hx-get="/report"]')
      expect([...state(), page.document.title]).to.eql([true, '', '', 'Page'])
      await page.request(DROP, '[hx-get="/report"]')
      expect(state()).to.eql([true, '', ''])
      await page.request(200, '#trouble [hx-response-retry]')
      expect(state()).to.eql([false, '', 'R'])
    },
  )

  recipe(GUIDE_FORM, 'keeps the input until a success, and drops an old message', async (page) => {
    const send = (reply) => page.request(reply, '[hx-post="/invitations"] button')
    const state = () => [page.text('#errors'), page.text('#sent'), page.find('[name=email]').value]
    page.find('[name=email]').value = 'typed'
    await send({ status: 422, body: 'Invalid' })
    expect(state()).to.eql(['Invalid', '', 'typed'])
    await send(DROP)
    expect(state()).to.eql(['', '', 'typed'])
    await send(422)
    await send({ body: 'Welcome' })
    expect(state()).to.eql(['', 'Welcome', ''])
  })

  recipe('Re-render a form with its validation errors', 'takes the place of the form', async (page) => {
    await page.request({ status: 422, body: '<form id="again">Too short</form>' }, '[hx-post="/profile"] button')
    expect([page.text('#again'), page.find('[name=nickname]')]).to.eql(['Too short', null])
  })

  recipe('Revert a checkbox when its save fails', 'tells the truth, and saves on a retry', async (page) => {
    const state = () => [page.find('[name=done]').checked, page.shows('#trouble')]
    await page.request(503, '[name=done]')
    expect(state()).to.eql([false, true])
    await page.request(204, '#trouble [hx-response-retry]')
    expect([...state(), (await page.received()).at(-1)]).to.eql([true, false, 'POST /tasks/1 done=on'])
  })

  recipe('Retry a lazy-loaded panel', 'loads on a retry', async (page) => {
    await until(() => page.find('#weather button'))
    await page.willReply({ body: 'Sunny' }, '/weather')
    await page.request(200, '#weather button')
    expect(page.text('#weather')).to.equal('Sunny')
  })

  // happy-dom reveals nothing.
  core.describeInBrowser(() => {
    recipe('Retry infinite scroll', 'goes on after a retry', async (page) => {
      page.find('#news [hx-get]').scrollIntoView()
      await until(() => page.find('#news button'))
      await page.idle()
      await page.willReply({ body: '<li>Two</li><li>Three</li>' }, '/news')
      await page.request(200, '#news button')
      expect(Array.from(page.find('#news').children, (row) => row.textContent).slice(1)).to.eql(['Two', 'Three'])
    })
  })

  recipe('Retry automatically with backoff', 'waits longer each time, gives up, and starts afresh', async (page) => {
    const timers = holdTimers(page)
    const delays = []
    async function runTimer(reply) {
      await page.willReply(reply)
      const { run, delay } = timers.pop()
      delays.push(delay)
      run()
      await page.idle()
    }
    await page.request(503, '[hx-get="/prices"]')
    for (const reply of [DROP, 502, 503]) await runTimer(reply)
    expect([delays.splice(0), timers, page.shows('#no-prices')]).to.eql([[1000, 2000, 4000], [], true])

    for (const reply of [{ status: 429, headers: { 'Retry-After': '7' } }, 503]) {
      await page.request(reply, '[hx-get="/prices"]')
      await runTimer(200)
    }
    expect([delays, page.text('#prices'), page.text('#waiting'), page.shows('#no-prices')]).to.eql([
      [7000, 1000],
      'R',
      '',
      false,
    ])

    for (const wait of ['3600', 'Wed, 21 Oct 2099 07:28:00 GMT']) {
      await page.request({ status: 503, headers: { 'Retry-After': wait } }, '[hx-get="/prices"]')
      expect([timers, page.shows('#no-prices')]).to.eql([[], true])
    }
  })

  recipe('Retry automatically with backoff', 'gives a click during the wait three tries of its own', async (page) => {
    const timers = holdTimers(page)
    for (let click = 0; click < 5; click++) await page.request(503, '[hx-get="/prices"]')
    expect([timers.map(({ delay }) => delay), page.shows('#no-prices')]).to.eql([Array(5).fill(1000), false])
  })

  it('"Retry when the browser is back online" saves the change', async () => {
    const page = await openAll()
    await page.request(DROP, '[name=packed]')
    await page.willReply(204)
    page.window.dispatchEvent(new page.window.Event('online'))
    await until(() => !page.shows('#trouble'))
    expect((await page.received()).slice(-2)).to.eql(Array(2).fill('POST /tasks/2 packed=on'))
  })

  it('"Warn before leaving while something is unsaved" warns until it is saved, even after Dismiss', async () => {
    const page = await openAll()
    const warns = () => !page.window.dispatchEvent(new page.window.Event('beforeunload', { cancelable: true }))
    const seen = [warns()]
    await page.request(503, '[name=booked]')
    seen.push(warns())
    page.find('#trouble').hidePopover()
    await page.drawn()
    seen.push(warns())
    await page.request(204, '[name=booked]')
    expect([...seen, warns()]).to.eql([false, true, true, false])
  })

  recipe('Redirect to the login page and back', 'names the page as the way back', async (page) => {
    await page.request({ status: 302, headers: { location: '/login?next=/cart/rows' } }, '[hx-get="/cart/rows"]')
    await until(() => page.window.location.search === '?next=%2Fpage')
  })

  recipe('Offer a reload after a CSRF failure', 'loads the page afresh', async (page) => {
    await page.request({ status: 403, body: PROXY_PAGE }, '[hx-post="/vote"]')
    expect(page.shows('#stale')).to.equal(true)
    if (!core.inBrowser) return
    page.window.location.hash = 'part'
    page.find('#stale a').click()
    await until(() => page.window.document !== page.document && page.window.seen)
    expect(page.path).to.equal('/page')
  })

  recipe('Hide a message after five seconds', 'goes, and comes again', async (page) => {
    const timers = holdTimers(page)
    for (let time = 0; time < 2; time++) {
      await page.request(503, '[hx-post="/likes"]')
      expect(page.shows('#brief')).to.equal(true)
      timers.pop().run()
      expect(page.shows('#brief')).to.equal(false)
    }
  })

  recipe('Use a toast library', "shows the message's words in a toast", async (page) => {
    await page.load('/node_modules/toastify-js/src/toastify.js')
    await page.request(503, '[hx-post="/share"]')
    expect([page.find('.toastify').innerText, page.shows('#toast')]).to.eql(['That was not shared.', false])
  })

  recipe('Show an error when deleting a row fails', 'keeps the row and the error box', async (page) => {
    const state = () => [page.document.querySelectorAll('tr').length, page.text('#delete-error')]
    await page.request(409, '[hx-delete]')
    expect(state()).to.eql([2, 'R'])
    await page.request({ body: '' }, '[hx-delete]')
    expect(state()).to.eql([1, ''])
  })

  if (core.since('2.0.8')) {
    recipe('Show a 404 from a boosted link', 'shows its message and keeps the address and the title', async (page) => {
      const body = '<html><head><title>404</title></head><body><h1>Oops</h1><p id="message">Gone</p></body></html>'
      await page.request({ status: 404, body }, 'nav a')
      expect([page.text('#notice'), page.text('h1'), page.path]).to.eql(['Gone', 'Articles', '/page'])
      expect(page.document.title).to.equal('Page')
    })
  }

  recipe('Show an offline message in place', 'retries', async (page) => {
    await page.request(DROP, '[hx-get="/orders"]')
    await until(() => !page.find('.htmx-added'))
    expect(page.text('#orders p')).to.equal('No connection.')
    await page.request(200, '#orders button')
    expect(page.text('#orders')).to.equal('R')
  })

  it('"Show an offline message in place" takes it away for another error', async () => {
    const page = await openAll()
    await page.request(DROP, '[hx-get="/orders"]')
    await page.request({ status: 502, body: PROXY_PAGE }, '[hx-get="/orders"]')
    expect([page.text('#orders'), page.shows('#trouble')]).to.eql(['', true])
  })

  recipe('Clear an error after a 204', 'clears for a 204', async (page) => {
    await page.request(500, '[hx-post="/draft"]')
    expect(page.text('.error')).to.equal('R')
    await page.request(204, '[hx-post="/draft"]')
    expect([page.text('.error'), page.text('[hx-post="/draft"]')]).to.eql(['', 'Save the draft'])
  })

  recipe(
    'Open a dialog when the session expires',
    'keeps the form under a dialog, and lets logging out leave',
    async (page) => {
      page.find('[name=note]').value = 'typed'
      await page.request(EXPIRED, '[hx-post="/notes"] button')
      expect([page.shows('#sign-in'), page.find('[name=note]').value, page.text('#saved')]).to.eql([true, 'typed', ''])
      await page.request(EXPIRED, '[hx-post="/logout"]')
      await until(() => page.path === '/login')
    },
  )

  recipe('Show the message from a JSON error', 'shows the field, or else its own words', async (page) => {
    const messageAfter = async (reply) => {
      await page.request(reply, '[hx-post="/coupons"] button')
      return page.shows('#api-error') && page.text('#api-error span')
    }
    expect(await messageAfter(json(400, { detail: 'Expired' }))).to.equal('Expired')
    expect(await messageAfter({ status: 502, body: PROXY_PAGE })).to.equal('That did not work.')
    expect(await messageAfter(200)).to.equal(false)
  })

  recipe('Show an error in a dialog', "opens with the server's words, and never with old ones", async (page) => {
    for (const body of ['Changed', '']) {
      await page.request({ status: 409, body }, '[hx-post="/publish"]')
      expect([page.shows('#conflict'), page.text('#conflict-text')]).to.eql([true, body])
    }
  })

  recipe("Show the server's debug page", 'shows a 500 in a sandboxed frame', async (page) => {
    await page.request({ status: 500, body: PROXY_PAGE }, '[hx-get="/statistics"]')
    const frame = page.find('#debug-page iframe[sandbox=""]')
    expect([page.shows('#debug-page'), frame.srcdoc, page.shows('#trouble')]).to.eql([true, PROXY_PAGE, false])
  })

  describe('with an unrelated control inside the element that has their rules', () => {
    const RULE = /^hx-(target|swap|select|template|clear|reset|fallback)-/
    const CONTROL = `<span id="extra">Note
      <button type="button" hx-delete="/extra" hx-target="#extra" hx-swap="outerHTML"></button></span>`

    /** A row that loads more holds nothing else, so the control goes in the row before it. */
    const placesIn = ({ document }) =>
      [...document.querySelectorAll('body, body :not(button, input)')]
        .filter((element) => element.getAttributeNames().some((name) => RULE.test(name)))
        .map((element) => (element.matches('li') ? element.previousElementSibling : element))

    /** What goes wrong when that control fails or succeeds, on a site that has a banner. */
    async function harmIn(markup) {
      const page = await openMarkup(markup, { replies: { '/weather': 200, '/news': 204 } })
      page.document.documentElement.setAttribute('hx-fallback-error', '#site')
      page.document.body.insertAdjacentHTML('beforeend', '<p id="site" hidden></p>')
      const fields = [...page.document.querySelectorAll('input:not([type])')]
      for (const field of fields) field.value = 'typed'
      const harm = []
      for (const place of placesIn(page)) {
        for (const reply of [{ status: 502, body: PROXY_PAGE }, DROP, 200]) {
          page.find('#extra')?.remove()
          const cell = place.querySelector('td, li') ?? place
          cell.insertAdjacentHTML('beforeend', CONTROL)
          page.htmx.process(page.find('#extra'))
          await page.request(reply, '#extra button')
          if (reply !== 200 && !page.find('#extra button[hx-delete]')) harm.push('a failure has replaced the control')
          if (fields.some(({ value }) => value !== 'typed')) harm.push('a field has lost its value')
        }
      }
      return harm
    }

    it('neither they nor the steps of the guide come to harm', async () => {
      for (const { heading, markup } of await allExamples()) expect(await harmIn(markup), heading).to.eql([])
    })

    it('the check notices a template rule on a whole list', async () => {
      const list = `<ul hx-target-error="default" hx-swap-error="innerHTML" hx-template-error="#t"><li></li></ul>`
      expect(await harmIn(`${list}<template id="t">No more</template>`)).to.include(
        'a failure has replaced the control',
      )
    })
  })

  it('together, give the debug build nothing to warn of', async () => {
    const findings = Array.from((await openAll({ scripts: [core.script, DEBUG_BUILD] })).htmx.responseTargets.audit())
    expect(
      findings.filter(({ kind }) => core.since('2.0.8') || kind !== 'core-too-old').map(({ cause }) => cause),
    ).to.eql([])
  })

  // Before 2.0.8 the boosted recipe cannot keep the address.
  if (!core.since('2.0.8')) return

  describe('together, show every failure and come to no harm', () => {
    const asPage = (status) => ({ status, body: PROXY_PAGE })
    const FAILURES = [
      ...[403, 404, 413, 429, 500, 502].map(asPage),
      json(400, { detail: 'No' }),
      { status: 422, body: '' },
    ]
    FAILURES.push(EXPIRED, DROP, { status: 500, fault: 'cut' }, { fault: 'hang' })
    const MESSAGES = ['#trouble', '#sign-in', '#stale', '#debug-page']

    for (const source of ['[hx-get="/report"]', '[hx-post="/invitations"] button', '[hx-delete]', 'nav a']) {
      it(`for ${source}`, async () => {
        const page = await openAll({ replies: { '/weather': 204, '/news': 204 } })
        page.find('#trouble b').remove()
        const text = page.text('body')
        page.find('[name=email]').value = 'typed'
        // A boosted link simply goes to the login page.
        for (const failure of FAILURES.filter((one) => one !== EXPIRED || source !== 'nav a')) {
          const timeout = failure.fault === 'hang' ? 40 : 0
          Object.assign(page.htmx.config, { timeout, defaultTimeout: timeout })
          await page.request(failure, source)
          const state = [page.text('body'), page.document.title, page.path, page.find('[name=email]').value]
          expect(state, JSON.stringify(failure)).to.eql([text, 'Page', '/page', 'typed'])
          expect(
            MESSAGES.filter((message) => page.shows(message)),
            JSON.stringify(failure),
          ).to.have.length(1)
          page.find('#debug-page').close()
        }
      })
    }
  })
})
