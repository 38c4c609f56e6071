// The time that the debug build takes to audit a table with a rule on each row.
import type { Browser } from 'puppeteer-core'
import type { DebugTools } from '../src/entries/debug-import.js'

const RUNS = 5

/** Runs in the page. Returns the median, in milliseconds. */
function timeAudit(rows: number, runs: number): number {
  const markup = Array.from(
    { length: rows },
    (_, row) => `<tr id="row-${row}" hx-target-422="next .error" hx-target-5xx="#error-${row}"><td>Row ${row}</td>
      <td><button hx-post="/rows/${row}" hx-target="closest tr">Save</button></td></tr>
      <tr><td class="error" id="error-${row}"></td></tr>`,
  )
  document.body.innerHTML = `<table hx-ext="response-targets" hidden>${markup.join('')}</table>`
  const { audit } = (window as unknown as { htmx: { responseTargets: DebugTools } }).htmx.responseTargets
  const times = Array.from({ length: runs }, () => {
    const start = performance.now()
    if (audit().length) throw new Error('The table has a mistake')
    return performance.now() - start
  })
  return times.sort((a, b) => a - b)[runs >> 1]
}

export async function timeAudits(browser: Browser, sizes: number[]): Promise<object[]> {
  const results = []
  for (const rows of sizes) {
    const page = await browser.newPage()
    // In quirks mode a browser searches the whole page for each id.
    await page.setContent('<!doctype html>')
    await page.addScriptTag({ path: 'node_modules/htmx-2.0.11/dist/htmx.js' })
    await page.addScriptTag({ path: 'dist/response-targets.debug.js' })
    results.push({ rows, 'audit, ms': Math.round(await page.evaluate(timeAudit, rows, RUNS)) })
    await page.close()
  }
  return results
}
