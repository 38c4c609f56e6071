import { expect } from 'chai'
import fc from 'fast-check'
import { describeCore } from '../support/page.js'
import { cases, play, SEED, TARGETS } from './pages.js'

const anyAspectCases = cases({
  statuses: [200, 201, 204, 404, 422, 500, 503, 'network'],
  values: {
    target: TARGETS,
    swap: ['innerHTML', 'outerHTML', 'beforeend', 'afterend', 'delete', 'none', 'unset'],
    select: ['b', 's', 'b, s', 'em', 'unset', 'p['],
    template: ['#t', '#t', '#t', 'next template', 'unset', '#a'],
    clear: ['.box', '#a, #c', 'find i', 'next .box', '#gone', 'unset', 'p['],
  },
  options: { responseTargetPrefersRetargetHeader: true, responseTargetPrefersExisting: false },
})

describe('from htmx 2 to htmx 4', function () {
  this.timeout(0)

  it('gives the same page and reports for the same rules', async function () {
    const numRuns = 1500
    const two = await describeCore('2.0.11').open('')
    // By itself htmx 4 swaps errors, where htmx 2 drops them.
    const four = await describeCore('4.0.1').open('', { config: { noSwap: [204, '4xx', '5xx'] } })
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
