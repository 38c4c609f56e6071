// On a form, a field hides the property that has its name. So `form.elements` may be an <input>.
import { expect } from 'chai'
import { DEBUG_BUILD, describeOnCores, download, LATEST_VERSIONS, pause, RETRY } from '../support/page.js'

describeOnCores(
  "a field that is named after a form's property",
  (core) => {
    /** htmx itself never stops climbing from a form with one of these. */
    const ENDLESS = core.major === 4 ? ['parentNode'] : ['parentElement', 'parentNode']

    /** Every property of a form that the bundle's code mentions. */
    async function namesIn({ window }, bundle) {
      const words = new Set((await download(bundle)).match(/\w+/g))
      return [...words].filter((word) => word in window.HTMLFormElement.prototype && !ENDLESS.includes(word))
    }

    const FORMS = {
      'makes the request': (field, more) =>
        `<form hx-post="/r" hx-target="#ok" ${more}>${field}<button id="go"></button></form>`,
      'holds the button that does': (field, more) =>
        `<form ${more}>${field}<button id="go" hx-post="/r" hx-target="#ok"></button></form>`,
    }

    /** Fills #b with a form, and fails it. Returns what the page did then, or that it threw. */
    async function tryForm(page, html, steps) {
      page.find('#b').innerHTML = html
      for (const id of ['#ok', '#a']) page.find(id).textContent = '-'
      try {
        page.htmx.process(page.find('#b'))
        page.find('#f').value = 'typed'
        const result = await steps(page)
        return page.seen.thrown.splice(0).length ? 'threw' : result
      } catch {
        return 'threw'
      }
    }

    async function sendsTwice(page) {
      const before = (await page.received()).length
      for (const reply of [204, 200]) await page.request(reply)
      const sent = (await page.received()).slice(before).filter((request) => request.endsWith('=typed'))
      return sent.length === 2 && page.text('#ok') === 'R' && !page.seen.errors.splice(0).length
    }

    /** The names with which htmx alone works, and the extension does not do what is expected. */
    async function brokenNames(bundle, formOf, rules, steps, expected) {
      const bare = await core.open('', { scripts: [core.script] })
      const message = `<div id="m" hidden>${RETRY}<span id="inner"></span></div>`
      const page = await core.open(message, { scripts: [core.script, bundle] })
      for (const one of [bare, page]) one.on('submit', (event) => event.preventDefault())
      const broken = []
      for (const name of await namesIn(page, bundle)) {
        const field = `<input id="f" name="${name}">`
        if ((await tryForm(bare, formOf(field, ''), sendsTwice)) !== true) continue
        // A message may hold a form too, as for signing in.
        page.find('#inner').innerHTML = `<form><input name="${name}"></form>`
        const result = await tryForm(page, formOf(field, rules), steps)
        if (`${result}` !== `${expected}`) broken.push(`${name}: ${result}`)
      }
      return broken
    }

    async function failAndRetry(page) {
      await page.request(503)
      await pause(2)
      const afterFailure = [page.shows(), page.find('#f').value]
      page.find('#retry').focus()
      await page.request(200, '#retry')
      return [...afterFailure, page.text('#ok'), (await page.received()).at(-1).endsWith('=typed'), page.shows()]
    }

    for (const [role, formOf] of Object.entries(FORMS)) {
      // The debug build has the code of the other two.
      it(`does not get in the way of a message, a reset or a retry when its form ${role}`, async () => {
        const rules = 'hx-fallback-error="#m" hx-reset-error="closest form" hx-clear-2xx="find i"'
        expect(await brokenNames(DEBUG_BUILD, formOf, rules, failAndRetry, [true, '', 'R', true, false])).to.eql([])
      })
    }
  },
  LATEST_VERSIONS,
)
