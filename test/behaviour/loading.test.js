import { expect } from 'chai'
import { describeCore, describeOnBuilds, go, LITE } from '../support/page.js'

describeOnBuilds('loading', (core) => {
  const HTML = go(`hx-target-404="#a" ${core.isFull ? 'hx-swap-404' : 'hx-swap'}="beforeend" hx-target-500="#gone"`)

  async function expectToWorkOnce(page) {
    await page.request(404)
    expect([page.changed, page.complaints]).to.eql([{ a: '-R' }, []])
    await page.request(500)
    expect(page.takeReports()).to.eql(['hx-target-500'])
  }

  describe('by script tag', () => {
    it('may load twice', async () => {
      await expectToWorkOnce(await core.open(HTML, { scripts: [core.script, core.extension, core.extension] }))
    })

    it('may load before a deferred htmx', async () => {
      await expectToWorkOnce(await core.open(HTML, { scripts: [`defer ${core.script}`, core.extension] }))
    })

    it('says once that htmx is missing, although an element has its name', async () => {
      const page = await core.open('<p id="htmx"></p>', { scripts: [core.extension] })
      await page.load('/test/support/empty.js')
      expect(page.complaints).to.eql(['response-targets: htmx is not loaded'])
    })

    it('stays off on an htmx that is too old, and says so once', async () => {
      const scripts = ['/node_modules/old-htmx/dist/htmx.js', core.extension, core.extension]
      const page = await core.open(HTML, { scripts })
      await page.request(404)
      expect([page.changed, page.complaints]).to.eql([{}, ['response-targets: needs htmx 1.9.3 or later, found 1.8.6']])
    })

    core.itInFull('says only once that htmx is too old if the lite build came first', async () => {
      const page = await core.open(HTML, { scripts: ['/node_modules/old-htmx/dist/htmx.js', LITE, core.extension] })
      expect(page.complaints).to.have.length(1)
    })

    it('adds no global', async () => {
      const page = await core.open(HTML, { scripts: [core.script] })
      const before = Object.keys(page.window)
      await page.load(core.extension)
      expect(Object.keys(page.window)).to.have.members(before)
    })
  })

  describe('by import', () => {
    const entry = core.isFull ? 'index' : 'lite'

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
      await expectToWorkOnce(await importInto(entry))
    })

    core.itInFull('does nothing from /register until it is called', async () => {
      const page = await importInto('register')
      expect(page.htmx.config.responseTargetWildcard).to.equal(undefined)
      page.window.imported.register(page.htmx)
      page.window.imported.register(page.htmx)
      await expectToWorkOnce(page)
    })

    core.itInFull('takes options in register(), and names one that it does not know', async () => {
      const { window, htmx } = await importInto('register')
      window.imported.register(htmx, { responseTargetLoginUrl: '/login' })
      expect([htmx.config.responseTargetLoginUrl, htmx.config.responseTargetUnsetsError]).to.eql(['/login', true])
      expect(() => window.imported.register(htmx, { loginUrl: '/' })).to.throw('"loginUrl" is no option')
    })

    /** The page has its own htmx, and the bundle another. */
    async function importBeside(version) {
      const page = await core.open(HTML, { scripts: [core.script] })
      const { window, htmx } = page
      window.htmx = undefined
      // The second htmx of a real bundle starts only after our module has run. This one finds nothing left to start.
      await page.load(describeCore(version).script)
      window.appHtmx = window.htmx
      window.htmx = htmx
      await page.load(`/module/${entry}.js`)
      return page
    }

    it('registers with an htmx from a script tag, though the bundle has its own', async () => {
      const page = await importBeside(core.version)
      await expectToWorkOnce(page)
      expect(page.window.htmx === page.htmx).to.equal(true)
    })

    if (core.major === 4) {
      it('says what to import if the bundle has an older htmx than the page', async () => {
        expect((await importBeside('2.0.11')).complaints.join()).to.include(
          'Import htmx-response-targets/response-targets',
        )
      })
    }

    it('registers with the global htmx if htmx.org exports nothing', async () => {
      const page = await core.open(HTML, { scripts: [core.script] })
      page.window.appHtmx = {}
      await page.load(`/module/${entry}.js`)
      await expectToWorkOnce(page)
    })

    core.itInFull('says why if htmx.org exports nothing', async () => {
      const page = await core.open('', { scripts: [] })
      page.window.appHtmx = {}
      await page.load('/module/debug.js')
      expect(page.complaints.join()).to.include('Use import for both packages, or require for both')
      expect(() => page.window.imported.audit()).to.throw('htmx is not loaded')
    })

    core.itInFull('names what register() needs', async () => {
      const { window, htmx } = await importInto('register')
      for (const wrong of [undefined, { default: htmx }, { config: {} }, { version: '1.0.0', config: {} }]) {
        expect(() => window.imported.register(wrong)).to.throw('register() takes the htmx object')
      }
    })
  })
})
