// Every message that the manual or the site prints can be dismissed, or goes by itself.
import { expect } from 'chai'
import { marked } from 'marked'
import { openExample } from '../support/examples.js'
import { describeOnCores, download, LATEST_VERSIONS, pause } from '../support/page.js'

const MARKUP_LANGUAGES = ['html', 'django', 'erb', 'blade', 'cshtml']

async function printedMarkup() {
  const readme = await download('/README.md')
  const paths = new Set(readme.match(/(?<=\]\()docs\/[\w-]+\.md/g))
  const pages = [readme, ...(await Promise.all([...paths].map((path) => download(`/${path}`))))]
  const blocks = pages.flatMap((page) => marked.lexer(page)).filter(({ lang }) => MARKUP_LANGUAGES.includes(lang))
  return [...blocks.map(({ text }) => text), await download('/www/parcel.html')]
}

describeOnCores(
  'a printed message',
  (core) => {
    /** Makes each message appear. Returns how many there are, and those that no button and no timer closes. */
    async function tryMessagesIn(markup) {
      const selectors = new Set(markup.match(/(?<=hx-fallback-\w+=")#[\w-]+/g))
      if (!selectors.size) return { count: 0, stuck: [] }
      const page = await openExample(core, markup)
      const timers = []
      const { setTimeout } = page.window
      page.window.setTimeout = (run, delay) =>
        delay === 5000 ? timers.push(run) : setTimeout.call(page.window, run, delay)
      await page.load('/node_modules/toastify-js/src/toastify.js')
      const stuck = []
      for (const selector of selectors) {
        page.find('#b').innerHTML = `<i id="probe" hx-post="/r" hx-fallback-400="${selector}"></i>`
        page.htmx.process(page.find('#b'))
        await page.request(400, '#probe')
        for (const button of page.find(selector).querySelectorAll('button:not([hx-response-retry])')) button.click()
        for (const run of timers.splice(0)) run()
        await pause()
        if (page.shows(selector)) stuck.push(page.find(selector).outerHTML)
      }
      return { count: selectors.size, stuck }
    }

    it('can be closed, or goes by itself', async function () {
      this.timeout(120_000)
      const results = []
      for (const markup of await printedMarkup()) results.push(await tryMessagesIn(markup))
      expect(results.flatMap(({ stuck }) => stuck)).to.eql([])
      expect(results.reduce((sum, { count }) => sum + count, 0)).to.be.above(30)
    })

    it('the check notices one that has only a retry button', async () => {
      const markup = `<i hx-fallback-error="#m"></i><p id="m" popover="manual"><button hx-response-retry></button></p>`
      expect((await tryMessagesIn(markup)).stuck).to.have.length(1)
    })
  },
  LATEST_VERSIONS.slice(0, 1),
)
