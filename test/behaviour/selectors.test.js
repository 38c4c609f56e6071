import { expect } from 'chai'
import { describeOnBuilds, go } from '../support/page.js'

describeOnBuilds('target selectors', (core) => {
  const FORMS = {
    '#far': 'far',
    '.box': 'far',
    '<p.box/>': 'far',
    this: 'carrier',
    'closest section': 'parent',
    'find i': 'child',
    next: 'sibling-after',
    'next .box': 'box-after',
    previous: 'sibling-before',
    'previous .box': 'box-before',
    '  #far\n': 'far',
  }
  for (const [selector, id] of Object.entries(FORMS)) {
    it(`finds ${JSON.stringify(selector)} from the source, wherever the rule is`, async () => {
      const page = await core.open(`<p id="far" class="box"></p>
        <div id="carrier" hx-target-404="${selector}"><section id="parent">
          <p id="box-before" class="box"></p><p id="sibling-before"></p>
          <button id="go" hx-get="/r" hx-target="#ok"><i id="child"></i></button>
          <p id="sibling-after"></p><p id="box-after" class="box"></p>
        </section></div>`)
      await page.request({ status: 404, body: '<b id="landed">R</b>' })
      expect(page.find('#landed').parentElement.id).to.equal(id)
    })
  }

  it('takes this as the carrier of the winning rule, not a nearer one', async () => {
    const page = await core.open(`<div id="outer" hx-target-404="this"><div hx-target-404=" ">${go()}</div></div>`)
    await page.request(404)
    expect(page.find('#outer').innerHTML).to.equal('R')
  })

  it('reads the rules anew for each response', async () => {
    const page = await core.open(go('hx-target-404="#a"'))
    await page.start()
    page.find('#go').setAttribute('hx-target-404', '#b')
    await page.finish(404)
    expect(page.changed).to.eql({ b: 'R' })
  })
})
