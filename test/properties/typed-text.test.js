// Whatever is typed and quoted back makes no element, and the user reads it whole.
import { expect } from 'chai'
import fc from 'fast-check'
import { describeCore, EXTENSION, json, LITE, MARKUP, plain, VERSIONS } from '../support/page.js'
import { bundleWith } from './faults.js'
import { checkProperty } from './pages.js'

const PIECES = [
  ...[MARKUP, '<script>window.ran=1</script>', '<ada@example.com>', '<!--', '-->', '</template>', '</body>', '<html>'],
  ...['<head><title>T</title></head>', '<tr>', '<p id="b" hx-swap-oob="true">', '<svg', '<![CDATA[', '<?', '</'],
  ...['<', '>', '&lt;', '&amp;', '&', '"', "'", '\\', '/', '?', '%3C', '+', '=', '{', '[', '}', ' ', 'é', '😀', '$&'],
]

const typedTexts = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ maxLength: 4 })), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join(''))
  .filter((text) => text.trim())

const quotes = fc.constantFrom(['Not valid: "', '"\n'], ['', ' is taken'], ['', ''])

const isJson = (text) => {
  try {
    return typeof JSON.parse(text) === 'object' && text.trim() !== 'null'
  } catch {
    return false
  }
}

/** For each way back: the reply that quotes the text, where that shows, and what is read there. */
const WAYS = {
  'plain text': (typed, [before, after]) => {
    const body = before + typed + after
    // JSON is escaped as JSON, whatever its type.
    fc.pre(!isJson(body))
    return { reply: plain(400, body), place: '#a', whole: body }
  },
  JSON: (typed) => ({ reply: json(400, { typed }), place: '#a', whole: typed, read: (text) => JSON.parse(text).typed }),
  'a field of JSON in a message': (typed) => ({ reply: json(500, { typed }), place: '#field', whole: typed }),
  'a header in a message': (typed) => {
    const value = typed.replace(/[^ -~]/g, '').trim()
    fc.pre(!!value)
    return { reply: { status: 500, headers: { 'X-Typed': value } }, place: '#header', whole: value }
  },
}

const HTML = `<i id="go" hx-post="/r" hx-target-400="#a"></i>
  <p id="m" hidden><i id="field" hx-response-text="json.typed"></i><i id="header" hx-response-text="header.x-typed"></i></p>`

async function check(version, bundle, parameters) {
  const isFull = bundle !== LITE
  const core = describeCore(version, bundle)
  const body = `hx-ext="response-targets" ${isFull ? 'hx-fallback-500="#m"' : ''}`
  const page = await core.open(HTML, { body })
  const countElements = () => page.document.querySelectorAll('*').length
  const ways = fc.constantFrom(...Object.keys(WAYS).filter((way) => isFull || !way.endsWith('message')))
  let trims
  page.on('htmx:beforeSwap', ({ detail }) => trims && (detail.serverResponse = detail.serverResponse.trim()))

  async function holds(typed, quote, way, isTrimmed) {
    const { reply, place, whole, read = (text) => text } = WAYS[way](typed, quote)
    trims = isTrimmed
    page.find('#a').replaceChildren()
    const elements = countElements()
    await page.request(reply)
    expect([countElements(), page.window.ran, page.document.title]).to.eql([elements, undefined, 'Page'])
    // A page shows no space at the start of an element, and htmx 1.9 drops it.
    const tidy = (text) => (isTrimmed ? text.trim() : text.trimStart())
    expect(tidy(read(page.find(place).textContent))).to.equal(tidy(whole))
  }
  return checkProperty(fc.asyncProperty(typedTexts, quotes, ways, fc.boolean(), holds), parameters)
}

describe('typed text that is quoted back', function () {
  this.timeout(0)

  for (const version of VERSIONS) {
    for (const [build, bundle] of Object.entries({ full: EXTENSION, lite: LITE })) {
      it(`stays text in the ${build} build on htmx ${version}`, async function () {
        const numRuns = 400
        const { failed, report } = await check(version, bundle, { numRuns })
        if (failed) throw new Error(report)
        this.test.note = `${numRuns} cases hold`
      })
    }
  }

  it('the test notices a bundle that does not escape plain text', async function () {
    const { failed, numRuns } = await check('2.0.11', await bundleWith('parses-plain-text'), { endOnFailure: true })
    expect(failed).to.equal(true)
    this.test.note = `found at case ${numRuns}`
  })
})
