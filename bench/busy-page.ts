// What one unrelated change to a large page costs while a retry button is on show, and while none is.
import { readFileSync } from 'node:fs'
import type { Browser } from 'puppeteer-core'
import { openPage, scriptsOf } from './open-page.js'

const RETRY = '<button hx-response-retry>Try again</button>'
const RULES = { message: 'hx-fallback-error="#m"', template: 'hx-target-error="#box" hx-template-error="#t"' }

const markupOf = (rules: string, rows: number): string => `<body hx-ext="response-targets" ${rules}>
  <button id="go" hx-post="/r">Go</button><b id="clock"></b><p id="box"></p><div aria-modal="true" hidden></div>
  <p id="m" popover="manual">${RETRY}</p><template id="t">${RETRY}</template><table>${'<tr><td>a<td>b'.repeat(rows)}</table>`

/** Runs in the page. The best of five turns, in microseconds. */
async function timeOfOneChange(): Promise<number> {
  const CHANGES = 1000
  const clock = document.getElementById('clock')!
  let best = Infinity
  for (let turn = 0; turn < 5; turn++) {
    const start = performance.now()
    for (let change = 0; change < CHANGES; change++) {
      clock.textContent = clock.className = `at-${change}`
      await new Promise<void>(queueMicrotask)
    }
    best = Math.min(best, ((performance.now() - start) / CHANGES) * 1000)
  }
  return best
}

export async function timeBusyPages(browser: Browser, rowCounts: number[]): Promise<object[]> {
  const scripts = scriptsOf([readFileSync('dist/response-targets.min.js', 'utf8')])
  const results = []
  for (const [kind, rules] of Object.entries(RULES)) {
    for (const rows of rowCounts) {
      const page = await openPage(browser, scripts + markupOf(rules, rows))
      const quiet = await page.evaluate(timeOfOneChange)
      await page.click('#go')
      await page.waitForSelector(':is(#m:popover-open, #box) [hx-response-retry]', { visible: true })
      const showing = await page.evaluate(timeOfOneChange)
      await page.close()
      const [without, withIt, ratio] = [quiet, showing, showing / quiet].map((value) => Number(value.toFixed(1)))
      results.push({ 'button in': kind, elements: rows * 3, 'without, µs': without, 'with it, µs': withIt, ratio })
    }
  }
  return results
}
