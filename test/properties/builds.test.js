import { expect } from 'chai'
import fc from 'fast-check'
import { describeCore, EXTENSION, LITE, VERSIONS } from '../support/page.js'
import { bundleWith } from './faults.js'
import { casesOfTargets, checkProperty, play, TARGETS } from './pages.js'

const targetCases = casesOfTargets([...TARGETS, 'default', 'default'])

async function compare(version, lite, parameters) {
  const core = describeCore(version)
  const pages = []
  for (const bundle of [lite, EXTENSION]) pages.push(await core.open('', { scripts: [core.script, bundle] }))
  let changed = 0
  const agrees = fc.asyncProperty(targetCases, async (testCase) => {
    const [actual, expected] = await Promise.all(pages.map((page) => play(page, testCase)))
    expect(actual).to.eql(expected)
    if (actual.changed) changed++
  })
  const result = await checkProperty(agrees, parameters)
  return { ...result, changed }
}

describe('the lite build beside the full one', function () {
  this.timeout(0)

  for (const version of VERSIONS) {
    it(`gives the same page, reports and error flag on htmx ${version}`, async function () {
      const numRuns = 500
      const { failed, report, changed } = await compare(version, LITE, { numRuns })
      if (failed) throw new Error(report)
      expect(changed).to.be.above(numRuns / 2)
      this.test.note = `${numRuns} cases agree, and ${changed} change the page`
    })
  }

  it('notices a build that skips a pattern', async function () {
    const { failed, numRuns } = await compare('4.0.2', await bundleWith('skips-a-pattern', LITE), {
      numRuns: 2000,
      endOnFailure: true,
    })
    expect(failed).to.equal(true)
    this.test.note = `found at case ${numRuns}`
  })
})
