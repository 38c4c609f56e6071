import { expect } from 'chai'
import { describeOnCores, EXTENSION, go } from '../support/page.js'

describeOnCores('loading', (core) => {
  const HTML = go('hx-target-404="#a" hx-swap-404="beforeend" hx-target-500="#gone"')

  async function expectToWorkOnce(page) {
    await page.request(404)
    expect([page.changed, page.complaints]).to.eql([{ a: '-R' }, []])
    await page.request(500)
    expect(page.takeReports()).to.eql(['hx-target-500'])
  }

  describe('by script tag', () => {
    it('may load twice', async () => {
      await expectToWorkOnce(await core.open(HTML, { scripts: [core.script, EXTENSION, EXTENSION] }))
    })

    it('may load before a deferred htmx', async () => {
      await expectToWorkOnce(await core.open(HTML, { scripts: [`defer ${core.script}`, EXTENSION] }))
    })

    it('says once that htmx is missing, although an element has its name', async () => {
      const page = await core.open('<p id="htmx"></p>', { scripts: [EXTENSION] })
      await page.load('/test/support/empty.js')
      expect(page.complaints).to.eql(['response-targets: htmx is not loaded'])
    })

    it('adds no global', async () => {
      const page = await core.open(HTML, { scripts: [core.script] })
      const before = Object.keys(page.window)
      await page.load(EXTENSION)
      expect(Object.keys(page.window)).to.have.members(before)
    })
  })

  describe('by import', () => {
    /** A bundled app keeps its htmx to itself. */
    async function importInto(name) {
      const page = await core.open(HTML, { scripts: [core.script] })
      page.window.appHtmx = page.htmx
      // htmx 1.9 reads its own global.
      if (core.major > 1) page.window.htmx = undefined
      await page.load(`/module/${name}.js`)
      return page
    }

    it("registers with the app's own htmx", async () => {
      await expectToWorkOnce(await importInto('index'))
    })

    it('does nothing from /register until it is called', async () => {
      const page = await importInto('register')
      expect(page.htmx.config.responseTargetWildcard).to.equal(undefined)
      page.window.imported.register(page.htmx)
      page.window.imported.register(page.htmx)
      await expectToWorkOnce(page)
    })

    it('names what register() needs', async () => {
      const { window, htmx } = await importInto('register')
      for (const wrong of [undefined, { default: htmx }, { config: {} }]) {
        expect(() => window.imported.register(wrong)).to.throw('register() takes the htmx object')
      }
    })
  })
})
