// usage: npm run bench -- [ROW…] [--against FILE] [--quick]
// With --against another bundle joins the race, such as an earlier release. --quick only shows that it all runs.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { launchChromium } from '../scripts/browsers.js'
import { timeAudits } from './audit.js'
import { timeBodies } from './bodies.js'
import { timeBusyPages } from './busy-page.js'
import { measureOutageMemory, timeGrowth } from './growth.js'
import { HTMX_VERSION } from './open-page.js'
import { SCENES, timeRequests } from './requests.js'

const ROWS = [...Object.keys(SCENES), 'growth', 'memory', 'busy-page', 'audit', 'bodies']

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, against: { type: 'string' } },
})
const { quick, against } = values
const unknown = positionals.find((name) => !ROWS.includes(name))
if (unknown) throw new Error(`No row "${unknown}": choose from ${ROWS.join(', ')}`)
const chosen = positionals.length ? positionals : ROWS
/** For each pass of each page load. A row that runs alone can take longer, and so is steadier. */
const milliseconds = quick ? 10 : chosen.length === 1 ? 4000 : 1300

const browser = await launchChromium()
console.log(`${await browser.version()}, htmx ${HTMX_VERSION}, ${cpus().length} × ${cpus()[0].model}`)

const requests: Record<string, object> = {}
for (const name of chosen.filter((one) => one in SCENES)) {
  requests[name] = await timeRequests(browser, SCENES[name], milliseconds, against)
}
if (Object.keys(requests).length) {
  console.log("One request: htmx's own time, and what each adds to it, in µs")
  console.table(requests)
}
if (chosen.includes('growth')) console.table(await timeGrowth(browser, quick ? 0.05 : 1))
if (chosen.includes('memory')) console.table(await measureOutageMemory(browser, quick ? 50 : 5000))
if (chosen.includes('busy-page')) console.table(await timeBusyPages(browser, quick ? [50] : [700, 7000]))
if (chosen.includes('audit')) console.table(await timeAudits(browser, quick ? [50] : [500, 5000, 20_000]))
if (chosen.includes('bodies')) console.table(timeBodies())
await browser.close()
