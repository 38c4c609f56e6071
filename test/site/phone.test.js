// The site at the width of a small phone, in Chromium and in WebKit.
import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import { pause } from '../support/page.js'
import { USERS } from '../support/real-input.js'
import { hostSite } from '../support/site.js'

/** WebKit's window cannot be that narrow, so the site runs in a frame. */
const PHONE = `document.body.innerHTML = '<iframe id="phone" style="position: fixed; inset: 0; border: 0; width: 320px; height: 480px"></iframe>'`

const SCRIPT = readFileSync('test/support/faults-of-banner.js', 'utf8')

for (const engine of ['Chromium', 'WebKit']) {
  describe(`the site on a phone, in ${engine}`, function () {
    this.timeout(240_000)
    let site, user

    before(async () => {
      site = await hostSite()
      user = await USERS[engine]()
    })

    after(async () => {
      await user?.close()
      site?.close()
    })

    const onPhone = (expression) => user.evaluate(`phone.contentWindow.eval(${JSON.stringify(expression)})`)

    async function visit(path) {
      await user.goto(`${site.root}404.html`)
      await user.evaluate(`(${PHONE}, phone.src = '${site.root}${path}')`)
      const isReady = `location.protocol === 'http:' && document.readyState === 'complete' &&
        [...document.querySelectorAll('.example iframe')].every((one) => one.height)`
      while (!(await onPhone(isReady))) await pause(100)
      await pause(300)
    }

    it('shows the heading that a link names just below the bar, once the frames above it have grown', async () => {
      await visit('docs/recipes.html#offer-a-reload-after-a-csrf-failure')
      const topOf = () => onPhone("document.querySelector(':target').getBoundingClientRect().top")
      expect(await topOf()).to.be.within(40, 70)
      await onPhone('scrollBy(0, 200)')
      await pause(100)
      await onPhone("document.querySelector('.onward').style.height = '500px'")
      await pause(100)
      expect(await topOf(), 'after the user has scrolled on').to.be.below(-100)
    })

    for (const path of [
      'index',
      ...['guide', 'messages', 'retrying', 'sessions', 'recipes'].map((one) => `docs/${one}`),
    ]) {
      it(`shows each banner of ${path} whole, in view and clear of the controls`, async () => {
        await visit(`${path}.html`)
        await user.evaluate(`void (0, eval)(${JSON.stringify(SCRIPT)})`)
        const faults = []
        for (let index = 0; index < (await onPhone("document.querySelectorAll('.example').length")); index++) {
          await user.evaluate(
            `void (window.found = null, faultsOfBanner(phone.contentWindow, ${index}).catch(String).then((all) => (found = all)))`,
          )
          while (!(await user.evaluate('found'))) await pause(50)
          faults.push(await user.evaluate('found'))
        }
        expect(faults.flat()).to.eql([])
      })
    }

    it("says in the reference that an event's table is about event.detail", async () => {
      await visit('docs/reference.html')
      const headings = await onPhone(
        "[...document.querySelectorAll('th')].filter((one) => one.offsetHeight).map((one) => one.textContent)",
      )
      expect(headings.filter((text) => text === 'event.detail')).to.have.length(2)
    })
  })
}
