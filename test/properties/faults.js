// Faults that are added to a page on purpose, each as a script beside the extension. A property test must notice them.
import { control, download, EXTENSION } from '../support/page.js'

/** Makes the extension overlook the attributes whose names match. */
const hideAttributes = (pattern) => `{
  const { getAttributeNames } = Element.prototype
  Element.prototype.getAttributeNames = function () {
    return getAttributeNames.call(this).filter((name) => !${pattern}.test(name))
  }
}`

const on = (type, code) => `addEventListener('${type}', (event) => { ${code} }, true)`

const onRetryClick = (code) => on('click', `if (event.target.id === 'retry') { ${code} }`)

/** Runs the code, which may change `body`, for each request that is sent after a click on Try again. */
const onRetrySend = (code) => `{
  let isRetrying
  ${on('click', "isRetrying = event.target.id === 'retry'")}
  const { open, send } = XMLHttpRequest.prototype
  XMLHttpRequest.prototype.open = function (...opened) { open.apply(Object.assign(this, { opened }), opened) }
  XMLHttpRequest.prototype.send = function (body) {
    const [method, url] = this.opened
    if (isRetrying) { ${code} }
    send.call(this, body)
  }
}`

const FAULTS = {
  'skips-a-pattern': hideAttributes(/-\dxx$/),
  'keeps-refused-fields': hideAttributes(/^hx-reset-error$/),
  'forgets-the-button': onRetrySend("body = body?.replace('as=draft', '')"),
  'sends-twice': onRetrySend("if (method === 'POST') navigator.sendBeacon(url, body)"),
  'holds-deletes': `{
    let isRetrying
    ${on('click', "isRetrying = event.target.id === 'retry'")}
    ${on('htmx:configRequest', "if (isRetrying && event.detail.verb === 'delete') event.preventDefault()")}
  }`,
  'empties-boxes': onRetryClick("document.querySelector('#chat').reset()"),
  'never-marks': `{
    const { toggle } = DOMTokenList.prototype
    DOMTokenList.prototype.toggle = function (name, force) { return name !== 'response-failed' && toggle.call(this, name, force) }
  }`,
  'never-reveals': on('response-targets:fallback', 'event.preventDefault()'),
  'shows-whole-pages': on('response-targets:fallback', 'document.body.append(event.detail.text)'),
  'covers-the-message': on('response-targets:fallback', "event.target.style.pointerEvents = 'none'"),
  'parses-plain-text': `{
    const { getAllResponseHeaders } = XMLHttpRequest.prototype
    XMLHttpRequest.prototype.getAllResponseHeaders = function () {
      return getAllResponseHeaders.call(this).replace('text/plain', 'text/html')
    }
  }`,
}

/** Returns the path of a script that has the fault and then the build. */
export async function bundleWith(fault, build = EXTENSION) {
  const path = `/bundle/${fault}-${build.split('/').pop()}`
  await control('file', { path, content: `${FAULTS[fault]};\n${await download(build)}` })
  return path
}
