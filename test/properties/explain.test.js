import { expect } from 'chai'
import fc from 'fast-check'
import { DEBUG_BUILD, describeCore } from '../support/page.js'
import { anyAspectCases, play, SEED } from './pages.js'

const BROKEN = ['invalid-selector', 'selector-finds-nothing', 'not-a-form']
const isBroken = ({ findings }) => findings.some(({ kind }) => BROKEN.includes(kind))

const winnersFor = (page, status) =>
  Object.values(page.htmx.responseTargets.explain(page.find('#go'), status)).filter(Boolean)

/** Takes every rule off the page but these. */
function keepOnly(page, rules) {
  for (const element of page.document.querySelectorAll('*')) {
    for (const name of element.getAttributeNames().filter((one) => /hx-\w+-/.test(one))) {
      const isKept = rules.some((rule) => rule.element === element && rule.attribute === name)
      if (!isKept) element.removeAttribute(name)
    }
  }
}

describe('explain', function () {
  this.timeout(0)

  for (const version of ['2.0.11', '4.0.2']) {
    it(`names the rules that a real response follows, and those that it reports, on htmx ${version}`, async function () {
      const numRuns = 400
      const core = describeCore(version)
      const page = await core.open('', { scripts: [core.script, DEBUG_BUILD], config: { noSwap: [204, '4xx', '5xx'] } })
      let voided = 0
      const agrees = fc.asyncProperty(anyAspectCases, async (generated) => {
        // explain knows nothing of response headers.
        const testCase = { ...generated, headers: {} }
        let broken
        const whole = await play(page, testCase, () => (broken = winnersFor(page, testCase.status).filter(isBroken)))
        const explained = await play(page, testCase, () => {
          const sound = winnersFor(page, testCase.status).filter((winner) => !isBroken(winner))
          keepOnly(page, sound)
        })
        expect(whole.reports).to.have.members(broken.map(({ attribute }) => attribute))
        expect(explained.page).to.equal(whole.page)
        if (broken.length) voided++
      })
      await fc.assert(agrees, { seed: SEED, numRuns, includeErrorInReport: true })
      expect(voided).to.be.within(numRuns / 10, numRuns / 2)
      this.test.note = `${numRuns} cases agree, and ${voided} have a broken rule`
    })
  }
})
