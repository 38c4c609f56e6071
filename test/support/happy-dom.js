// Opens a test page in happy-dom, and makes up for the parts of a browser that it lacks or gets wrong.
import {
  Element,
  HTMLDialogElement,
  HTMLElement,
  HTMLInputElement,
  HTMLOptionElement,
  Headers,
  Window,
} from 'happy-dom'
import { Script } from 'node:vm'

const STAR = '__star__'
const scripts = new Map()

// happy-dom's matches() passes over an invalid selector, where its querySelector() throws as it should.
const { matches } = Element.prototype
const openPopovers = new WeakSet()
let modals = []
const { closest } = Element.prototype
Element.prototype.closest = function (selector) {
  return selector.startsWith('dialog:modal') && this.matches(':modal') ? this : closest.call(this, selector)
}
Element.prototype.matches = function (selector) {
  if (selector === ':popover-open') return openPopovers.has(this)
  if (selector.startsWith('dialog:modal,')) return this.matches(':modal') || this.matches(selector.slice(13))
  if (selector.endsWith(':modal')) return modals.includes(this) && this.isConnected
  this.ownerDocument.createElement('p').querySelector(selector)
  return matches.call(this, selector)
}

// happy-dom has no popovers.
HTMLElement.prototype.showPopover = function () {
  openPopovers.add(this)
}
HTMLElement.prototype.hidePopover = function () {
  openPopovers.delete(this)
}

function addPopoverButtons(window) {
  window.addEventListener('click', ({ target }) => {
    const popover = window.document.getElementById(target.getAttribute?.('popovertarget'))
    if (popover && !openPopovers.delete(popover)) openPopovers.add(popover)
  })
}

// Nor has it a top layer, so it takes a modal dialog for any other.
const { showModal, close } = HTMLDialogElement.prototype
HTMLDialogElement.prototype.showModal = function () {
  modals.unshift(this)
  showModal.call(this)
}
HTMLDialogElement.prototype.close = function () {
  if (this.open) modals = modals.filter((modal) => modal !== this)
  close.call(this)
}

function addTopLayer(document) {
  const querySelectorAll = document.querySelectorAll.bind(document)
  const topmostFirst = () => modals.filter((modal) => document.contains(modal))
  document.elementsFromPoint = () => [...topmostFirst(), ...querySelectorAll('[style*="inset: 0"]')]
  document.querySelectorAll = (selector) =>
    selector.startsWith('dialog:modal,')
      ? [...topmostFirst(), ...querySelectorAll(selector.slice('dialog:modal,'.length))]
      : querySelectorAll(selector)
}

// It gives files to every input, which htmx then sends in place of the value, and an option no default.
const files = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'files')
Object.defineProperty(HTMLInputElement.prototype, 'files', {
  ...files,
  get() {
    return this.type === 'file' ? files.get.call(this) : null
  },
})
Object.defineProperty(HTMLOptionElement.prototype, 'defaultSelected', {
  get() {
    return this.hasAttribute('selected')
  },
})

// It lists headers in the letter case in which they came.
const listHeaders = Headers.prototype[Symbol.iterator]
Headers.prototype[Symbol.iterator] = function* () {
  for (const [name, value] of listHeaders.call(this)) yield [name.toLowerCase(), value]
}

// It also lacks the browser's own styles, which hide these.
Element.prototype.checkVisibility = function () {
  if (this.parentElement && !this.parentElement.checkVisibility()) return false
  if (this.style.display) return this.style.display !== 'none'
  if (this.hidden) return false
  if (this.localName === 'dialog') return this.open
  return !this.hasAttribute('popover') || openPopovers.has(this)
}

// It lets any element take the focus.
const { focus } = HTMLElement.prototype
HTMLElement.prototype.focus = function () {
  if (!['form', 'div', 'p'].includes(this.localName) || this.hasAttribute('tabindex')) focus.call(this)
}

// And it has no layout.
Element.prototype.getBoundingClientRect = function () {
  const top = parseInt(this.style.top) || 0
  return { top, left: 0, bottom: top + 20, right: 100 }
}

/** htmx asks XPath only for the elements that have an attribute with one of some prefixes. */
function addXPath(window) {
  const evaluate = (expression, root) => {
    const prefixes = [...expression.matchAll(/starts-with\(name\(\), "(.+?)"\)/g)].map(([, prefix]) => prefix)
    const found = [...root.querySelectorAll('*')].filter((element) =>
      element.getAttributeNames().some((name) => prefixes.some((prefix) => name.startsWith(prefix))),
    )
    return { iterateNext: () => found.shift() ?? null }
  }
  window.XPathEvaluator = class {
    createExpression = (expression) => ({ evaluate: (root) => evaluate(expression, root) })
  }
}

/** happy-dom's XMLHttpRequest has no timeout, keeps a byte order mark, and keeps its status and headers after a failure. */
function mendRequests(window) {
  window.XMLHttpRequest = class extends window.XMLHttpRequest {
    #failed = false
    #timedOut = false

    get status() {
      return this.#failed ? 0 : super.status
    }

    get readyState() {
      return this.#failed ? 4 : super.readyState
    }

    get response() {
      const body = super.response ?? ''
      return typeof body === 'string' ? body.replace(/^\ufeff/, '') : body
    }

    getAllResponseHeaders() {
      return this.#failed ? '' : super.getAllResponseHeaders()
    }

    send(body) {
      const timeOut = () => {
        this.#timedOut = true
        this.abort()
      }
      const timer = this.timeout ? window.setTimeout(timeOut, this.timeout) : undefined
      this.addEventListener('loadend', () => window.clearTimeout(timer))
      super.send(body)
    }

    dispatchEvent(event) {
      // A browser runs the microtasks of one event before it fires the next.
      if (event.type === 'loadend' && !event.eventPhase) return void queueMicrotask(() => super.dispatchEvent(event))
      if ((event.type === 'error' || event.type === 'abort') && !this.#failed) {
        this.#failed = true
        super.dispatchEvent(new window.Event('readystatechange'))
      }
      return super.dispatchEvent(this.#timedOut && event.type === 'abort' ? new window.Event('timeout') : event)
    }
  }
}

/** happy-dom's parser splits an attribute's name at a star, though setAttribute takes it. */
function write(document, html) {
  document.write(html.replace(/hx-[\w*:-]+(?==)/g, (name) => name.replaceAll('*', STAR)))
  for (const element of document.querySelectorAll('*')) {
    for (const name of element.getAttributeNames().filter((name) => name.includes(STAR))) {
      element.setAttribute(name.replaceAll(STAR, '*'), element.getAttribute(name))
      element.removeAttribute(name)
    }
  }
}

export async function loadScript(window, path) {
  if (!scripts.has(path)) {
    const response = await fetch(new URL(path, window.location.origin))
    scripts.set(path, new Script(await response.text(), { filename: path }))
  }
  scripts.get(path).runInContext(window)
}

/** happy-dom fetches a blocking script synchronously, which a server in the same process cannot answer. */
export async function openWindow(url) {
  const html = await (await fetch(url)).text()
  const settings = { enableJavaScriptEvaluation: true, suppressInsecureJavaScriptEnvironmentWarning: true }
  const window = new Window({ url, settings })
  const { document } = window
  const tag = /<script (defer )?src="(.+?)"><\/script>/g
  const tags = [...html.matchAll(tag)]
  let readyState = 'loading'
  const reach = (state) => {
    readyState = state
    document.dispatchEvent(new window.Event('readystatechange'))
  }

  await window.happyDOM.waitUntilComplete()
  Object.defineProperty(document, 'readyState', { get: () => readyState })
  window.__coverage__ = globalThis.__coverage__ ??= {}
  // As it comes, the window's Document is a subclass that its own document is no instance of.
  window.Document = Object.getPrototypeOf(window.Document)
  // htmx 2.0.4 reads this global for the `changed` modifier.
  window.addEventListener('input', (event) => (window.event = event), true)
  addXPath(window)
  addTopLayer(document)
  addPopoverButtons(window)
  mendRequests(window)
  write(document, html.replace(tag, ''))

  for (const [, defer, path] of tags) if (!defer) await loadScript(window, path)
  reach('interactive')
  for (const [, defer, path] of tags) if (defer) await loadScript(window, path)
  document.dispatchEvent(new window.Event('DOMContentLoaded'))
  reach('complete')
  window.dispatchEvent(new window.Event('load'))
  await new Promise((started) => window.setTimeout(started))
  return { window, close: () => window.happyDOM.close() }
}
