// The one way in which behaviour tests drive a page, in happy-dom and in real browsers alike.
import { expect } from 'chai'
import manifest from '../../package.json' with { type: 'json' }
import versions from './versions.json' with { type: 'json' }

export const VERSIONS = versions
export const LATEST_VERSIONS = versions.slice(-2)
export const ALL_VERSIONS = Object.keys(manifest.devDependencies).flatMap((name) => /(?<=^htmx-)\d.*/.exec(name) ?? [])
export const EXTENSION = '/bundle/browser.js'
export const LITE = '/bundle/lite.js'
export const DEBUG_BUILD = '/bundle/debug.js'
const SLOTS = ['ok', 'a', 'b']

let platform
let opened = []

/** `origin` is the test server's, and `openWindow(url)` gives a loaded `window` and a way to `close` it. */
export function usePlatform(chosen) {
  platform = chosen
}

export const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds))

export async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 2000) throw new Error(`never true: ${condition}`)
    await pause(2)
  }
}

/** A browser does not let a page ask for this, so there it does nothing. */
export const collectGarbage = () => platform.collectGarbage?.()

export const download = async (path) => (await fetch(platform.origin + path)).text()

export async function control(command, details = {}) {
  const response = await fetch(`${platform.origin}/control/${command}`, {
    method: 'POST',
    body: JSON.stringify(details),
  })
  return response.json()
}

const untilHeld = (path) => until(async () => (await control('held')).includes(path))

/** A reply is a status, or `{ status, headers, body, repeat, fault }`. Its body is "R" unless it says otherwise. */
const toReply = (reply) => (typeof reply === 'number' ? { status: reply } : reply)

class Page {
  constructor({ window, close }) {
    Object.assign(this, { window, close, document: window.document, htmx: window.htmx, seen: window.seen })
  }

  find(selector) {
    return this.document.querySelector(selector)
  }

  text(selector) {
    return this.find(selector)?.textContent.trim() ?? null
  }

  /** The text of those of #ok, #a and #b that no longer hold their "-". A removed one is null. */
  get changed() {
    return Object.fromEntries(SLOTS.map((id) => [id, this.text(`#${id}`)]).filter(([, text]) => text !== '-'))
  }

  get path() {
    return this.window.location.pathname
  }

  /** Whether a message is on show, be it a dialog, a popover or another element. */
  shows(selector = '#m') {
    return this.find(selector).checkVisibility()
  }

  /** Whether a click in the middle of the element would reach it. It needs a real browser. */
  canPress(element) {
    element.scrollIntoView({ block: 'nearest' })
    const { x, y, width, height } = element.getBoundingClientRect()
    return element.contains(this.document.elementFromPoint(x + width / 2, y + height / 2))
  }

  /** The attributes reported as broken. A report that no test takes fails the test. */
  takeReports() {
    return Array.from(this.seen.reports.splice(0), ({ attribute }) => attribute)
  }

  /** What the extension has written to console.error. */
  get complaints() {
    return Array.from(this.seen.errors).filter((message) => message.startsWith('response-targets'))
  }

  on(name, listener) {
    this.document.addEventListener(name, listener)
  }

  /** Sets the reply to every request from now on, or to those for one path. */
  willReply(reply, path = '*') {
    return control('reply', { path, reply: toReply(reply) })
  }

  /** The method, address and body of each request that has reached the server. */
  received() {
    return control('received')
  }

  /** Clicks, and waits until the core has finished with the reply. */
  async request(reply, source = '#go') {
    await this.willReply(reply)
    ;(typeof source === 'string' ? this.find(source) : source).click()
    await this.idle()
  }

  /** Clicks, and waits until the server holds the request. `finish` answers it. */
  async start(source = '#go', path = '/r') {
    await this.willReply({ fault: 'hang' }, path)
    this.find(source).click()
    await untilHeld(path)
  }

  async finish(reply, path = '/r') {
    const others = this.seen.inFlight.size - 1
    await this.answerHeld(reply, path)
    await this.idle(others)
  }

  /** Waits for a request that has no reply yet. It and later ones for its path get this reply. */
  async answerHeld(reply, path = '/r') {
    await untilHeld(path)
    await control('release', { path, reply: toReply(reply) })
  }

  /** Like `answerHeld`, but the next request for the path waits again. */
  async answerOnce(reply, path) {
    await untilHeld(path)
    await control('release', { path, reply: toReply(reply), isOnce: true })
  }

  async idle(stillInFlight = 0) {
    do {
      await until(() => this.seen.inFlight.size <= stillInFlight)
      await pause(2)
    } while (this.seen.inFlight.size > stillInFlight)
    // A request may have begun and ended during that pause, and a failure takes one more task to end.
    // Only the page's own timers are sure to run in order, but they stop if the page leaves.
    await Promise.race([new Promise((next) => this.window.setTimeout(next)), pause(200)])
  }

  /** Waits until the extension has had a frame in which to notice a change to the page. */
  async drawn() {
    await pause()
    await new Promise((next) => this.window.requestAnimationFrame(next))
  }

  /** Adds a script to the loaded page. */
  load(path) {
    return platform.loadScript(this.window, path)
  }
}

export function describeCore(version, extension = EXTENSION) {
  const major = parseInt(version)
  const script = `/node_modules/htmx-${version}/dist/htmx.js`
  const since = (first) => version.localeCompare(first, 'en', { numeric: true }) >= 0

  /** Opens a page that has #ok, #a and #b, and then `html`. A script is a path, or "defer " and a path.
   * `replies`, by path, are for the requests that it makes as it loads. */
  async function open(
    html,
    {
      config,
      head = '',
      body = 'hx-ext="response-targets"',
      scripts = [script, extension],
      headers,
      ownHistory,
      replies = {},
    } = {},
  ) {
    const tags = ['/test/support/probe.js', ...scripts].map((entry) =>
      entry.replace(/^(defer )?(.*)/, '<script $1src="$2"></script>'),
    )
    const markup = `<!doctype html><html><head><title>Page</title>${head}
      <meta name="htmx-config" content='${JSON.stringify({ defaultSettleDelay: 0, ...config })}'>${tags.join('')}</head>
      <body ${body}>${SLOTS.map((id) => `<div id="${id}">-</div>`).join('')}${html}</body></html>`
    await control('reset')
    for (const [path, reply] of Object.entries(replies)) await control('reply', { path, reply: toReply(reply) })
    await control('reply', { path: '/page', reply: { body: markup, headers } })
    const page = new Page(await platform.openWindow(`${platform.origin}/page`, ownHistory))
    opened.push(page)
    return page
  }

  /** Opens a page whose body has the hidden #m for a fallback. `more` is for the body too. */
  const openWithFallback = (html, { more = '', message = MESSAGE, ...options } = {}) =>
    open(html + message, { body: `hx-ext="response-targets" hx-fallback-error="#m" ${more}`, ...options })

  /** The slots that change when a page gets one reply. */
  async function changesAfter(reply, html, options) {
    const page = await open(html, options)
    await page.request(reply)
    return page.changed
  }

  return {
    version,
    major,
    script,
    extension,
    isFull: extension !== LITE,
    /** In place of `it`, for a test that needs more than target rules. */
    itInFull: extension === LITE ? () => {} : it,
    since,
    /** The file of another extension for this version of htmx. */
    scriptOf: (name) =>
      ({
        1: `/node_modules/htmx-${version}/dist/ext/${name}.js`,
        2: `/node_modules/htmx-ext-${name}/${name}.js`,
        4: `/node_modules/htmx-${version}/dist/ext/${name === 'compat' ? 'htmx-2' : 'hx'}-${name}.js`,
      })[major],
    open,
    openWithFallback,
    changesAfter,
    /** What the core does by itself with an error: htmx 4 swaps it, and the others drop it. */
    unrouted: major === 4 ? { ok: 'R' } : {},
    swapEvent: major === 4 ? 'htmx:before:swap' : 'htmx:beforeSwap',
    /** For what happy-dom lacks, such as layout, history and a Content-Security-Policy. */
    inBrowser: platform.isBrowser,
    /** In place of `it` and `describe`. Outside a browser these tests are reported as skipped. */
    itInBrowser: platform.isBrowser ? it : it.skip,
    describeInBrowser: (defineTests) => (platform.isBrowser ? describe : describe.skip)('in a browser', defineTests),
    /** The same for every test of the enclosing `describe`. */
    needsBrowser: () =>
      before(function () {
        if (!platform.isBrowser) this.skip()
      }),
  }
}

const isChosen = (version) => platform.versions?.includes(version) ?? true

export const describeOnCores = (title, defineTests, versions = VERSIONS) => {
  for (const version of versions.filter(isChosen)) {
    describe(`${title} [htmx ${version}]`, () => {
      defineTests(describeCore(version))
    })
  }
}

/** For tests of target rules, which both builds must pass. */
export function describeOnBuilds(title, defineTests, versions = VERSIONS) {
  describeOnCores(title, defineTests, versions)
  for (const version of versions.filter(isChosen)) {
    describe(`${title} [htmx ${version}, lite]`, () => {
      defineTests(describeCore(version, LITE))
    })
  }
}

/** A root hook: closes the test's pages, and fails it if they threw or hold a report that it did not expect. */
export async function closePages() {
  const pages = opened
  opened = []
  const left = pages.flatMap((page) => [...page.seen.thrown, ...page.takeReports()])
  await Promise.all(pages.map((page) => page.close()))
  try {
    expect(left, 'uncaught errors and unexpected reports').to.eql([])
  } catch (error) {
    // Thrown from a hook, the error would end the whole run.
    this.test.error(error)
  }
}

/** A button that asks for /r on behalf of #ok. */
export const go = (attributes = '') => `<button id="go" hx-get="/r" hx-target="#ok" ${attributes}>go</button>`
export const TEMPLATE = '<template id="t"><i>T</i></template>'
export const MESSAGE = '<p id="m" hidden>Failed</p>'
export const RETRY = '<button id="retry" hx-response-retry>Try again</button>'
export const UNLABELLED = { 'content-type': [] }
export const DROP = { fault: 'drop' }
/** A failed connection that the browser does not quietly try again, for tests that count requests. */
export const GARBLE = { fault: 'garble' }
export const MARKUP = '<img src=x onerror=window.ran=1>'
export const PROXY_PAGE = '<html><head><title>502</title></head><body><h1>Bad Gateway</h1></body></html>'

export const plain = (status, body) => ({ status, headers: { 'content-type': 'text/plain' }, body })
export const json = (status, value, label = 'application/json') => ({
  status,
  headers: { 'content-type': label },
  body: JSON.stringify(value),
})

/** On htmx 4, acts as Trusted Types do to any parser but that of htmx. happy-dom has none. */
export function letOnlyHtmxParse(page) {
  const { HTMLTemplateElement, TypeError } = page.window
  const { prototype } = HTMLTemplateElement
  const own = Object.getOwnPropertyDescriptor(prototype, 'innerHTML')
  function set() {
    throw new TypeError('no TrustedHTML')
  }
  page.on('htmx:before:response', () => Object.defineProperty(prototype, 'innerHTML', { set, configurable: true }))
  page.on('htmx:after:request', () =>
    own ? Object.defineProperty(prototype, 'innerHTML', own) : delete prototype.innerHTML,
  )
}
