import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import html from 'vscode-html-languageservice'
import { sectionOf } from '../support/printed.js'

const read = (path) => JSON.parse(readFileSync(path, 'utf8'))

describe("VS Code's HTML language service", () => {
  const provider = html.newHTMLDataProvider('response-targets', read('dist/html-custom-data.json'))
  const service = html.getLanguageService({ customDataProviders: [provider] })

  /** Asks at the place of the `|`. */
  function ask(method, text) {
    const document = html.TextDocument.create('test://page.html', 'html', 1, text.replace('|', ''))
    return service[method](document, document.positionAt(text.indexOf('|')), service.parseHTMLDocument(document))
  }
  const offers = (text) => ask('doComplete', text).items.map(({ label }) => label)

  it('offers codes, classes and failures', () => {
    const names = offers('<form hx-|>')
    expect(names).to.include.members(
      ['404', '422', '4xx', '5xx', 'error', 'network', 'timeout'].map((end) => `hx-target-${end}`),
    )
    expect(names).to.include.members(
      ['swap', 'select', 'push-url', 'template', 'clear', 'reset', 'redirect', 'fallback'].map(
        (aspect) => `hx-${aspect}-error`,
      ),
    )
  })

  it('offers no rule that can never apply', () => {
    expect(offers('<form hx-|>')).not.to.include('hx-select-network').and.not.include('hx-fallback-200')
  })

  it('offers the swap styles', () => {
    expect(offers('<form hx-swap-422="|">')).to.include.members(['innerHTML', 'outerHTML', 'beforeend', 'none'])
  })

  it('offers none where it is a value, and the values of hx-response-text', () => {
    expect(offers('<form hx-fallback-404="|">')).to.have.members(['none', 'unset'])
    expect(offers('<b hx-response-text="|">')).to.include.members(['status', 'text'])
  })

  it('offers every value of hx-response-text that the reference lists, and no other', () => {
    const { rows } = sectionOf('docs/reference.md', 'hx-response-text').find(({ type }) => type === 'table')
    const kindOf = (value) => /\w+\.?/.exec(value)[0]
    expect(offers('<b hx-response-text="|">').map(kindOf)).to.eql(rows.map(([value]) => kindOf(value.text)))
  })

  it('offers default as a target, and hx-response-retry with no value', () => {
    expect(offers('<form hx-target-422="|">')).to.include('default')
    const retry = ask('doComplete', '<button hx-|>').items.find(({ label }) => label === 'hx-response-retry')
    expect(retry.textEdit.newText).to.equal('hx-response-retry')
  })

  it('describes a rule', () => {
    expect(ask('doHover', '<form hx-tar|get-404="#a">').contents.value).to.include(
      'On a 404 Not Found, swap into this element.',
    )
  })
})

describe('the web-types that package.json names', () => {
  const { name, version, 'web-types': path } = read('package.json')
  const webTypes = read(path)
  const { attributes } = webTypes.contributions.html
  const matches = (attribute) =>
    attributes.some(({ pattern }) => pattern && new RegExp(`^${pattern.regex}$`).test(attribute))

  it('belong to this version of the package', () => {
    expect(webTypes).to.include({ name, version })
  })

  it('list what VS Code gets', () => {
    const listed = attributes.filter(({ pattern }) => !pattern).map(({ name }) => name)
    expect(listed).to.eql(read('dist/html-custom-data.json').globalAttributes.map(({ name }) => name))
  })

  it('match every kind of pattern, and nothing else', () => {
    const right = ['418', '40*', '40x', '4*', '4x', '4**', '4xx', '*', 'x', '***', 'xxx', 'error:inherited']
    const wrong = ['40', '4', 'errors', 'xx', 'oob']
    expect([...right, ...wrong].filter((end) => matches(`data-hx-swap-${end}`))).to.eql(right)
  })
})
