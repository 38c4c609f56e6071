import { expect } from 'chai'
import { describeOnCores, go } from '../support/page.js'

describeOnCores('select rules', (core) => {
  const reply = (status) => ({ status, body: '<h1>H</h1><p>P</p><p>Q</p>' })
  const after = (status, rules) => core.changesAfter(reply(status), go(`hx-target-error="#a" ${rules}`))

  it('leaves hx-select in force without a rule', async () => {
    expect(await after(500, 'hx-select="h1" hx-select-404="p"')).to.eql({ a: 'H' })
  })

  if (!core.since('2.0.0')) {
    it('is ignored on this core', async () => {
      expect(await after(500, 'hx-select="h1" hx-select-error="p"')).to.eql({ a: 'H' })
    })
    return
  }

  it('shows an error that an hx-select for success would blank, with every match', async () => {
    expect(await after(500, 'hx-select="#main" hx-select-error="p"')).to.eql({ a: 'PQ' })
  })

  it('shapes a success', async () => {
    expect(await after(200, 'hx-select-200="h1"')).to.eql({ ok: 'H' })
  })

  it('takes unset as a value, which outranks a weaker pattern', async () => {
    expect(await after(500, 'hx-select-500="unset" hx-select-error="p"')).to.eql({ a: 'HPQ' })
  })

  it(`${core.since('2.0.5') ? 'undoes' : 'leaves'} hx-select with unset`, async () => {
    expect(await after(500, 'hx-select="h1" hx-select-error="unset"')).to.eql({ a: core.since('2.0.5') ? 'HPQ' : 'H' })
  })

  it('leaves hx-select-oob to the core', async () => {
    const withSide = { status: 500, body: '<p>P</p><div id="b">O</div>' }
    expect(await core.changesAfter(withSide, go('hx-target-error="#a" hx-select-oob="#b"'))).to.eql({ a: 'P', b: 'O' })
  })
})
