// Which values a retry sends, alone: that needs no page.
import { expect } from 'chai'
import { tsImport } from 'tsx/esm/api'

const { chooseValues, mergeEntries } = await tsImport('../../src/effects/retry/first-values.ts', import.meta.url)
const { writeOf } = await tsImport('../../src/effects/requests/write.ts', import.meta.url)

describe('the values of a retry', () => {
  const FIRST = { title: 'a', id: '1', csrf: 'old' }

  function sent(now, circumstances, first = FIRST, url = '/save') {
    const [before, after] = [writeOf('POST', '/save', first), writeOf('POST', url, now)]
    const all = { fieldNames: new Set(['title']), changedNames: new Set(), ...circumstances }
    const takesCurrent = chooseValues(before, after, all)
    return takesCurrent && Object.fromEntries(mergeEntries(before.entries, after.entries, takesCurrent))
  }
  const NOW = { title: 'b', id: '2', csrf: 'new' }

  for (const [what, now, circumstances, expected] of [
    ['are the first ones, with the current token', NOW, {}, { ...FIRST, csrf: 'new' }],
    ['are the current ones after an edit', NOW, { isEdited: true }, NOW],
    ['take a computed value as it is now for retry()', NOW, { isByScript: true }, { ...NOW, title: 'a' }],
    ['are none if a computed value differs after a click elsewhere', NOW, { hasActedElsewhere: true }, undefined],
    ['are none after an edit if a computed value has become null', { ...NOW, id: null }, { isEdited: true }, undefined],
    [
      'are the current ones after an edit that adds a value',
      { ...NOW, more: '' },
      { isEdited: true },
      { ...NOW, more: '' },
    ],
    [
      'are the first ones after a click elsewhere if a field shows why it differs',
      { ...FIRST, title: '' },
      { hasActedElsewhere: true, changedNames: new Set(['title']) },
      FIRST,
    ],
  ]) {
    it(what, () => expect(sent(now, circumstances)).to.eql(expected))
  }

  it('are none for another URL', () => expect(sent(FIRST, {}, FIRST, '/other')).to.equal(undefined))

  it('take a timestamp as it is now only if both tries held the time of sending', () => {
    const [first, now] = [{ at: Date.now() - 1 }, { at: Date.now() }]
    expect([sent(now, {}, first), sent({ at: 5 }, {}, first)]).to.eql([now, first])
  })
})
