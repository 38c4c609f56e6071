import { expect } from 'chai'
import { describeOnBuilds, go } from '../support/page.js'

describeOnBuilds('error bodies', (core) => {
  it('swaps an empty error body', async () => {
    expect(await core.changesAfter({ status: 500, body: '' }, go('hx-target-500="#a"'))).to.eql({ a: '' })
  })

  it('swaps an error body of 5 MB whole', async () => {
    const page = await core.open(`${go('hx-target-500="#big"')}<div id="big" hidden></div>`)
    await page.request({ status: 500, body: 'word ', repeat: 1e6 })
    expect(page.find('#big').textContent.length).to.equal(5e6)
  })
})
