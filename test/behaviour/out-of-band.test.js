import { expect } from 'chai'
import { describeOnCores, go, PROXY_PAGE } from '../support/page.js'

describeOnCores('an error with out-of-band parts, under a fallback', (core) => {
  const PART = '<div id="b" hx-swap-oob="true">Wrong</div>'

  async function resultOf(body, attributes = 'hx-swap="none"') {
    const page = await core.openWithFallback(go(`hx-target-error="#a" ${attributes}`))
    await page.request({ status: 400, body })
    return [page.changed, page.shows()]
  }
  const SHOWN = [{ b: 'Wrong' }, false]
  const FALLS_BACK = [{}, true]

  for (const attributes of ['hx-swap="none"', 'hx-swap="delete"', 'hx-select="#row"', 'hx-swap="outerHTML"']) {
    it(`shows those parts, and leaves its target alone, under ${attributes}`, async () => {
      expect(await resultOf(PART, attributes)).to.eql(SHOWN)
    })
  }

  it('may name its place in hx-swap-oob', async () => {
    expect(await resultOf('<div data-hx-swap-oob="innerHTML:#b">Wrong</div>')).to.eql(SHOWN)
  })

  for (const [what, body] of Object.entries({
    'its place is missing': PART.replace('"b"', '"gone"'),
    'the place of a part in a template is missing': `<template>${PART.replace('"b"', '"gone"')}</template>`,
    'it only mentions the attribute': '<p>hx-swap-oob</p>',
    'it is a whole page': PROXY_PAGE.replace('<h1>', `${PART}<h1>`),
    'it is JSON': JSON.stringify([PART]),
  })) {
    it(`shows the message if ${what}`, async () => expect(await resultOf(body)).to.eql(FALLS_BACK))
  }

  it('counts a part inside a template only on htmx 2, which alone swaps it', async () => {
    const [, shows] = await resultOf(`<template>${PART}</template>`)
    expect(shows).to.equal(core.major !== 2)
  })

  it('counts a nested part, unless htmx 2 is told to ignore those', async () => {
    const config = { allowNestedOobSwaps: false }
    const page = await core.openWithFallback(go('hx-target-error="#a" hx-swap="none"'), { config })
    await page.request({ status: 400, body: `<div>${PART}</div>` })
    expect([page.changed, page.shows()]).to.eql(core.major === 2 ? FALLS_BACK : SHOWN)
  })

  it('swaps the rest too, if that has something to show', async () => {
    expect(await resultOf(`R${PART}`, '')).to.eql([{ a: 'R', b: 'Wrong' }, false])
  })

  if (!core.since('2.0.11')) return

  // happy-dom cannot parse what htmx makes of a partial.
  for (const partial of [
    '<hx-partial hx-target="#b">Wrong</hx-partial>',
    '<template hx type="partial" id="b">Wrong</template>',
  ]) {
    core.itInBrowser(`shows ${partial} under hx-swap="none"`, async () => {
      expect(await resultOf(partial)).to.eql(SHOWN)
    })
  }
})
