import { expect } from 'chai'
import { describeOnBuilds, pause, until } from '../support/page.js'

describeOnBuilds('polling', (core) => {
  const POLL =
    '<p id="poll" hx-get="/r" hx-trigger="every 10ms" hx-target="#ok" hx-target-error="#a" hx-clear-2xx="#a" hx-target-286="#b"></p>'

  core.itInFull('shows an error, and takes it down when the server recovers', async () => {
    const page = await core.open(POLL)
    await page.answerHeld(503)
    await until(() => page.text('#a') === 'R')
    await page.willReply(200)
    await until(() => page.text('#ok') === 'R')
    expect(page.changed).to.eql({ ok: 'R', a: '' })
  })

  // htmx 4 gives 286 no meaning.
  if (core.major < 4) {
    it('routes a 286, which still ends it', async () => {
      const page = await core.open(POLL)
      await page.answerHeld(286)
      await until(() => page.text('#b') === 'R')
      // The core may have queued one more poll behind the first.
      await page.idle()
      await page.willReply(200)
      await pause(60)
      expect(page.changed).to.eql(core.isFull ? { a: '', b: 'R' } : { b: 'R' })
    })
  }
})
