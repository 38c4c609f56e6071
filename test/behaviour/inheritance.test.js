import { expect } from 'chai'
import { describeOnBuilds, go } from '../support/page.js'

describeOnBuilds('spelling and inheritance', (core) => {
  /** Nests a div for each set of attributes, outermost first. The last set goes on the source. */
  const nest = (...levels) =>
    levels.slice(0, -1).reduceRight((inner, rules) => `<div ${rules}>${inner}</div>`, go(levels.at(-1)))
  const after404 = (levels, config) => core.changesAfter(404, nest(...levels), { config })
  const A = { a: 'R' }
  const B = { b: 'R' }

  for (const name of [
    'hx-target-404',
    'data-hx-target-404',
    'hx-target-404:inherited',
    'data-hx-target-404:inherited',
  ]) {
    it(`reads ${name} on the source and on an ancestor`, async () => {
      expect(await after404([`${name}="#a"`])).to.eql(A)
      expect(await after404([`${name}="#a"`, '', ''])).to.eql(A)
    })
  }

  it('takes no other attribute for a rule', async () => {
    expect(await after404(['my-hx-target-404="#a" hx-target-404:append="#a" hx-target-404-="#a"'])).to.eql(
      core.unrouted,
    )
  })

  it('prefers the plain spelling on one element, in either order', async () => {
    expect(await after404(['data-hx-target-404="#b" hx-target-404="#a"'])).to.eql(A)
    expect(await after404(['hx-target-404="#a" data-hx-target-404="#b"'])).to.eql(A)
    expect(await after404(['hx-target-404:inherited="#b" hx-target-404="#a"'])).to.eql(A)
  })

  it('takes an empty value for no rule', async () => {
    expect(await after404(['hx-target-404="#a"', 'hx-target-404=" "', 'hx-target-404=""'])).to.eql(A)
    expect(await after404(['hx-target-404="" data-hx-target-404="#a"'])).to.eql(A)
  })

  it('ends the search for one name at unset, and tries the next pattern', async () => {
    expect(await after404(['hx-target-404="#a" hx-target-4xx="#b"', 'data-hx-target-404=" unset "'])).to.eql(B)
    expect(await after404(['hx-target-404="#a"', 'hx-target-404="unset"', ''])).to.eql(core.unrouted)
    expect(await after404(['hx-target-404="unset"', 'hx-target-404="#a"'])).to.eql(A)
  })

  describe('hx-disinherit', () => {
    it('cuts off the names that it lists, on its element and above', async () => {
      const rules = 'hx-target-404="#a" hx-target-4xx="#b"'
      expect(await after404([rules, 'hx-disinherit="hx-swap hx-target-404"', ''])).to.eql(B)
      expect(await after404([`${rules} data-hx-disinherit="hx-target-404"`, ''])).to.eql(B)
    })

    it('cuts off every rule with a star', async () => {
      expect(await after404(['hx-target-404="#a"', 'hx-disinherit="*"', ''])).to.eql(core.unrouted)
    })

    it('names the bare form, and the whole of it', async () => {
      expect(await after404(['data-hx-target-404:inherited="#a" hx-disinherit="hx-target-404"', ''])).to.eql(
        core.unrouted,
      )
      expect(await after404(['hx-target-404="#a" hx-disinherit="hx-target hx-target-4044"', ''])).to.eql(A)
    })

    it('leaves alone the rules below it, and means nothing on the source', async () => {
      expect(await after404(['hx-disinherit="*"', 'hx-target-404="#a"', ''])).to.eql(A)
      expect(await after404(['hx-target-404="#a"', 'hx-disinherit="*"'])).to.eql(A)
    })
  })

  describe('disableInheritance', () => {
    const config = { disableInheritance: true }

    if (core.major !== 2) {
      it('means nothing on this core', async () => {
        expect(await after404(['hx-target-404="#a"', ''], config)).to.eql(A)
      })
      return
    }

    it("keeps the source's own rules, and no ancestor's", async () => {
      expect(await after404(['hx-target-404="#a"', 'hx-target-4xx="#b"'], config)).to.eql(B)
    })

    it('passes on what hx-inherit lists', async () => {
      expect(await after404(['hx-target-404="#a" hx-inherit="*"', ''], config)).to.eql(A)
      expect(
        await after404(['hx-target-404="#a" hx-target-4xx="#b" hx-inherit="hx-swap hx-target-4xx"', ''], config),
      ).to.eql(B)
    })

    it('ignores hx-disinherit, and an unset that is not passed on', async () => {
      const middle = 'hx-disinherit="*" hx-target-404="unset"'
      expect(await after404(['hx-target-404="#a" hx-inherit="*"', middle, ''], config)).to.eql(A)
    })
  })
})
