import { expect } from 'chai'
import fc from 'fast-check'
import { describeCore, EXTENSION, LITE } from '../support/page.js'
import { bundleWith } from './faults.js'
import { casesOfTargets, checkProperty, play, TARGETS } from './pages.js'

const INCUMBENT = '/node_modules/htmx-ext-response-targets/dist/response-targets.min.js'

/** Takes out of a case the rules for a 200, and a `this` that the incumbent takes for another element. */
function withoutCorrections(testCase) {
  const { status, source, config } = testCase
  const takesOk = ({ name }) =>
    status === 200 && (name === 'hx-target-200' || (!source && name.startsWith('hx-target-2')))
  const levels = testCase.levels.map((level, depth, all) => {
    const nearer = all.slice(depth).flatMap(({ rules }) => rules)
    const mistakesThis = (rule) =>
      rule.value === 'this' &&
      nearer.some((other) => other !== rule && other.name === rule.name && (config.disableInheritance || !other.value))
    return { ...level, rules: level.rules.filter((rule) => !takesOk(rule) && !mistakesThis(rule)) }
  })
  return { ...testCase, levels }
}

/** With the incumbent, a plain `hx-swap="delete"` deletes an error's box. */
const withoutDeletedBoxes = (testCase) =>
  testCase.status < 400 ? testCase : { ...testCase, source: testCase.source.replace('delete', 'innerHTML') }

/** A routed error is not `successful`. Whether `htmx:responseError` fires stays as it is. */
const withErrorsUnsuccessful = ([successful, hasEvent], { status }) => [status < 400 && successful, hasEvent]

const dropInCases = casesOfTargets(TARGETS).map(withoutCorrections).map(withoutDeletedBoxes)

async function compare(version, bundles, parameters) {
  const core = describeCore(version)
  const pages = [await core.open('', { scripts: [core.script] })]
  for (const bundle of [INCUMBENT, ...bundles]) pages.push(await core.open('', { scripts: [core.script, bundle] }))
  let routed = 0
  const agrees = fc.asyncProperty(dropInCases, async (testCase) => {
    const [plain, expected, ...ours] = await Promise.all(pages.map((page) => play(page, testCase)))
    const corrected = [expected.page, withErrorsUnsuccessful(expected.errorFlag, testCase)]
    for (const actual of ours) expect([actual.page, actual.errorFlag]).to.eql(corrected)
    if (expected.page !== plain.page) routed++
  })
  const result = await checkProperty(agrees, parameters)
  return { ...result, routed }
}

describe('beside the incumbent', function () {
  this.timeout(0)

  for (const [version, numRuns] of [
    ['2.0.11', 2000],
    ['2.0.4', 500],
  ]) {
    it(`both builds give the same page and error flag on htmx ${version}`, async function () {
      const { failed, report, routed } = await compare(version, [EXTENSION, LITE], { numRuns })
      if (failed) throw new Error(report)
      expect(routed).to.be.above(numRuns / 2)
      this.test.note = `${numRuns} cases agree, and in ${routed} the page differs from the bare core's`
    })
  }

  for (const [build, bundle] of Object.entries({ full: EXTENSION, lite: LITE })) {
    it(`notices a ${build} build that skips a pattern`, async function () {
      const { failed, numRuns } = await compare('2.0.11', [await bundleWith('skips-a-pattern', bundle)], {
        numRuns: 2000,
        endOnFailure: true,
      })
      expect(failed).to.equal(true)
      this.test.note = `found at case ${numRuns}`
    })
  }
})
