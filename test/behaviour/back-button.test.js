import { expect } from 'chai'
import { describeOnBuilds, go, pause, until } from '../support/page.js'

describeOnBuilds('the Back button', (core) => {
  core.needsBrowser()

  it('brings the old page back with the Back button after a routed swap', async () => {
    const body = 'hx-ext="response-targets" hx-target-404="#a" hx-target-200="#b"'
    const page = await core.open(go('hx-push-url="true"'), { body, ownHistory: true })
    await page.request(404)
    expect([page.path, page.changed]).to.eql(['/r', { a: 'R' }])
    page.window.history.back()
    await until(() => page.text('#a') === '-')
    await page.idle()
    expect([page.path, page.changed]).to.eql(['/page', {}])
  })

  if (core.major < 4) {
    core.itInFull('brings back what a clear rule emptied', async () => {
      const page = await core.open(go('hx-push-url="true" hx-clear-2xx="#a"'), { ownHistory: true })
      await page.request(200)
      expect(page.changed).to.eql({ ok: 'R', a: '' })
      page.window.history.back()
      await until(() => page.text('#ok') === '-')
      expect(page.changed).to.eql({})
    })
  }

  const MESSAGES = {
    'a hidden element': '<p id="m" hidden><b hx-response-text="status">own</b></p>',
    'a dialog': '<dialog id="m"><b hx-response-text="status">own</b></dialog>',
    'a popover': '<p id="m" popover="manual"><b hx-response-text="status">own</b></p>',
  }
  const scripts = [core.script, ...(core.major === 4 ? [core.scriptOf('history-cache')] : []), core.extension]
  for (const [kind, message] of Object.entries(MESSAGES)) {
    core.itInFull(`does not bring back ${kind} that was on show, and leaves it usable`, async () => {
      const onward = '<i id="onward" hx-get="/next" hx-trigger="tick" hx-target="#a" hx-push-url="true"></i>'
      const page = await core.openWithFallback(go() + onward, { message, scripts, ownHistory: true })
      await page.request(500)
      await page.willReply(200, '/next')
      page.htmx.trigger('#onward', 'tick')
      await until(() => page.text('#a') === 'R')
      expect([page.path, page.shows(), page.text('#m')]).to.eql(['/next', true, '500'])

      page.window.history.back()
      await until(() => page.text('#a') === '-')
      expect([page.shows(), page.text('#m')]).to.eql([false, 'own'])
      await pause(30)
      await page.request(404)
      expect([page.shows(), page.text('#m')]).to.eql([true, '404'])
    })
  }
})
