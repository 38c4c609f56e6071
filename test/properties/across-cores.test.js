import { expect } from 'chai'
import fc from 'fast-check'
import { describeCore } from '../support/page.js'
import { anyAspectCases, play, SEED } from './pages.js'

describe('from htmx 2 to htmx 4', function () {
  this.timeout(0)

  it('gives the same page and reports for the same rules', async function () {
    const numRuns = 1500
    const two = await describeCore('2.0.11').open('')
    // By itself htmx 4 swaps errors, where htmx 2 drops them.
    const four = await describeCore('4.0.2').open('', { config: { noSwap: [204, '4xx', '5xx'] } })
    let changed = 0
    const agrees = fc.asyncProperty(anyAspectCases, async (testCase) => {
      const [expected, actual] = await Promise.all([play(two, testCase), play(four, testCase)])
      expect([actual.page, actual.reports]).to.eql([expected.page, expected.reports])
      if (actual.changed) changed++
    })
    await fc.assert(agrees, { seed: SEED, numRuns, includeErrorInReport: true })
    expect(changed).to.be.above(numRuns / 2)
    this.test.note = `${numRuns} cases agree, and ${changed} change the page`
  })
})
