// The comparison of a retry with its first try, alone: it needs no page.
import { expect } from 'chai'
import { tsImport } from 'tsx/esm/api'

const { isKnownToDiffer, isSameWrite } = await tsImport('../../src/effects/retry/same-write.ts', import.meta.url)

describe('comparing a retry with the first try', () => {
  const text = (value, more) => ({ id: 1, values: [value], isDisabled: false, ...more })
  const hidden = (value) => text(value, { id: 2, fixedValue: value })

  /** `computed` are the values that no field gives. */
  function write(fields, { computed = {}, ...more } = {}) {
    const sent = Object.entries(fields).filter(([, { isDisabled }]) => !isDisabled)
    return {
      url: 'POST /save',
      vals: '',
      data: '',
      fields: new Map(Object.entries(fields).map(([name, field]) => [name, [field]])),
      values: new Map([
        ...sent.map(([name, { values }]) => [name, values]),
        ...Object.entries(computed).map(([name, value]) => [name, [value]]),
      ]),
      ...more,
    }
  }
  const first = write({ title: text('a'), row: hidden('1') })
  const at = (value, more) => write({}, { computed: { at: value }, ...more })

  for (const [what, retry, isSame, isKnownEarly] of [
    ['nothing has changed', first, true, false],
    ['the user has edited a field', write({ title: text('b'), row: hidden('1') }), true, false],
    ['a token is new', write({ title: text('a'), row: hidden('1'), CSRF: hidden('x') }), true, false],
    ['a hidden field differs', write({ title: text('a'), row: hidden('7') }), false, true],
    ['a field is gone', write({ row: hidden('1') }), false, true],
    ['a field is new', write({ title: text('a'), row: hidden('1'), more: text('c', { id: 3 }) }), false, true],
    ['another field has taken its place', write({ title: text('b', { id: 3 }), row: hidden('1') }), false, true],
    ['a field is disabled', write({ title: text('a', { isDisabled: true }), row: hidden('1') }), false, false],
    ['the URL differs', { ...first, url: 'POST /other' }, false, false],
  ]) {
    it(`${isSame ? 'sends' : 'sends nothing'} when ${what}`, () => {
      expect([isSameWrite(first, retry, true), isKnownToDiffer(first, retry)]).to.eql([isSame, isKnownEarly])
    })
  }

  it('lets a computed value change only on a page that nothing has touched', () => {
    expect(isSameWrite(at('1'), at('2'), false)).to.equal(true)
    expect(isSameWrite(at('1'), at('2'), true)).to.equal(false)
    for (const retry of [at('2', { data: 'other' }), at('2', { vals: 'other' }), at(''), write({})]) {
      expect(isSameWrite(at('1'), retry, false)).to.equal(false)
    }
  })
})
