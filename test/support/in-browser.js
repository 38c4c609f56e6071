// Runs inside a real browser: each test page is a frame of the page that mocha is in.
import { closePages, pause, until, usePlatform } from './page.js'

const loaded = (element, parent) =>
  new Promise((resolve, reject) => parent.append(Object.assign(element, { onload: resolve, onerror: reject })))

/** Frames share one history with all that came before them, so a test of the Back button needs a window of its own. */
async function openPopup(src) {
  const popup = open(src)
  await until(() => popup.seen && popup.document.readyState === 'complete')
  await pause(10)
  return { window: popup, close: () => popup.close() }
}

let recentHistoryChanges = 0

/** WebKit throws once the frames of a page have changed their history 100 times in 10 seconds. */
async function keepWithinHistoryLimit({ history }) {
  if (!navigator.vendor.startsWith('Apple')) return
  while (recentHistoryChanges > 70) await pause(100)
  for (const name of ['pushState', 'replaceState']) {
    const change = history[name].bind(history)
    history[name] = (...entry) => {
      recentHistoryChanges++
      setTimeout(() => recentHistoryChanges--, 10_000)
      change(...entry)
    }
  }
}

async function openWindow(src, ownHistory) {
  if (ownHistory) return openPopup(src)
  const frame = Object.assign(document.createElement('iframe'), { src })
  await loaded(frame, document.body)
  await keepWithinHistoryLimit(frame.contentWindow)
  await pause()
  return { window: frame.contentWindow, close: () => frame.remove() }
}

const loadScript = ({ document }, src) =>
  loaded(Object.assign(document.createElement('script'), { src }), document.head)

usePlatform({ origin: location.origin, openWindow, loadScript, isBrowser: true })
mocha.setup({ ui: 'bdd', timeout: 30000, reporter: function Silent() {}, rootHooks: { afterEach: closePages } })

addEventListener('load', () => {
  const failures = []
  const notes = []
  const runner = mocha.run(() => {
    fetch('/control/result', {
      method: 'POST',
      body: JSON.stringify({ passes: runner.stats.passes, skips: runner.stats.pending, failures, notes }),
    })
  })
  runner.on('pass', (test) => test.note && notes.push(`${test.fullTitle()}: ${test.note}`))
  runner.on('fail', (test, { message, actual }) => {
    failures.push(`${test.fullTitle()}\n    ${message}${actual ? `\n    got ${JSON.stringify(actual)}` : ''}`)
  })
})
