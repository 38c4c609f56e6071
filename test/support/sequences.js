// For tests of what happens between a failure and the next try.
import { RETRY } from './page.js'

export const WORDS = '<span id="why" hx-response-text="json.detail">Failed</span>'

export const COUNT = '<b id="count" hx-response-text="unsaved"></b>'

/** Presses the button, and gives what that has sent. */
export async function retry(page, reply = 200, button = '#retry') {
  const before = (await page.received()).length
  await page.request(reply, button)
  return (await page.received()).slice(before)
}

/** Opens a page whose message has a retry button, and which can morph on every htmx. */
export async function openWithRetry(core, html, options) {
  const morpher = core.major === 4 ? [] : ['/node_modules/idiomorph/dist/idiomorph-ext.js']
  const page = await core.openWithFallback(html, {
    message: `<p id="m" hidden>${WORDS} ${COUNT} ${RETRY}</p>`,
    body: 'hx-ext="response-targets, morph" hx-fallback-error="#m"',
    scripts: [core.script, ...morpher, core.extension],
    ...options,
  })
  return Object.assign(page, {
    retry: (reply, button) => retry(page, reply, button),
    /** Changes a field as the user would, and lets the page settle. */
    async type(selector, value, type = 'input') {
      page.find(selector).value = value
      page.find(selector).dispatchEvent(new page.window.Event(type, { bubbles: true }))
      await page.drawn()
    },
    /** The same for an editor. */
    async write(selector, text) {
      page.find(selector).textContent = text
      page.find(selector).dispatchEvent(new page.window.Event('input', { bubbles: true }))
      await page.drawn()
    },
    /** Adds a handler for the end of each request. */
    onEnd: (handler) => page.on(core.major === 4 ? 'htmx:finally:request' : 'htmx:afterRequest', handler),
    chooseFile(selector, name) {
      const transfer = new page.window.DataTransfer()
      transfer.items.add(new page.window.File(['CONTENT'], name))
      page.find(selector).files = transfer.files
    },
    /** Sends a request as a script or a timer would, which is not the user's doing. */
    async tick(reply, source, event = 'tick') {
      await page.willReply(reply)
      page.htmx.trigger(source, event)
      await page.idle()
      await page.drawn()
    },
    /** Fails a click on each element in turn. */
    async failAll(...sources) {
      for (const source of sources) await page.request(503, source)
    },
    marked: () => Array.from(page.document.querySelectorAll('.response-failed'), ({ id }) => id),
    /** Morphs what `morphable` has made. */
    morphTo: (body) => page.tick({ body }, '#list'),
  })
}

export const morphable = (core, html) =>
  `<div id="list" hx-get="/list" hx-trigger="tick" hx-swap="${core.major === 4 ? 'innerMorph' : 'morph:innerHTML'}">${html}</div>`

/** `<x-rating>` has a `value`. `<x-stars>` has none, and gives its form a value by a hidden field inside it. */
export function defineWidgets({ window, document }) {
  for (const rating of document.querySelectorAll('x-rating')) rating.value = '5'
  window.customElements.define(
    'x-stars',
    class extends window.HTMLElement {
      static formAssociated = true
      choose(value) {
        this.innerHTML = `<input type="hidden" name="${this.getAttribute('name')}" value="${value}">`
      }
    },
  )
}
