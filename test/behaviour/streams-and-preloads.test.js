import { expect } from 'chai'
import { describeOnCores, DROP, EXTENSION, go, pause, TEMPLATE, until } from '../support/page.js'

describeOnCores('beside streams and preloads', (core) => {
  core.needsBrowser()

  const openWith = (name, html) =>
    core.open(html, {
      scripts: [core.script, core.scriptOf(name), EXTENSION],
      body: `hx-ext="${name}, response-targets" hx-target-error="#a" hx-template-network="#t"`,
    })

  it('leaves server-sent events to sse', async () => {
    const listen = core.major === 4 ? 'hx-sse:connect="/events"' : 'sse-connect="/events" sse-swap="message"'
    const page = await openWith('sse', `<p id="feed" ${listen}></p>${go()}${TEMPLATE}`)
    const headers = { 'content-type': 'text/event-stream' }
    await page.answerHeld({ fault: 'stream', headers, body: 'data: E\n\n' }, '/events')
    await until(() => page.text('#feed') === 'E')
    await page.willReply(404)
    page.find('#go').click()
    await until(() => page.text('#a') === 'R')
    expect(page.changed).to.eql({ a: 'R' })
  })

  it('shows nothing for a preload, and routes the click that follows', async () => {
    const page = await openWith('preload', go(core.major === 4 ? 'hx-preload="mousedown"' : 'preload') + TEMPLATE)
    page.find('#go').dispatchEvent(new page.window.MouseEvent('mousedown', { bubbles: true }))
    await page.answerHeld(404)
    await page.idle()
    await pause(30)
    expect(page.changed).to.eql({})
    await page.request(404)
    expect(page.changed).to.eql({ a: 'R' })
  })

  it('shows nothing for a preload that fails', async () => {
    const page = await openWith('preload', go(core.major === 4 ? 'hx-preload="mousedown"' : 'preload') + TEMPLATE)
    page.find('#go').dispatchEvent(new page.window.MouseEvent('mousedown', { bubbles: true }))
    await page.answerHeld(DROP)
    await page.idle()
    await pause(30)
    // The preload extension of htmx 1.9 leaves the promise of its own request unhandled.
    if (core.major === 1) page.seen.thrown.pop()
    expect(page.changed).to.eql({})
  })
})
