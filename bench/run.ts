// The time that each build and htmx-ext-response-targets add to one response, over htmx alone making the same swap.
import { buildSync } from 'esbuild'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { launchChromium } from '../scripts/browsers.js'
import { timeAudits } from './audit.js'
import { timeBodies } from './bodies.js'
import type * as Bench from './page.js'

// With --quick it only shows that it runs: the figures from so few samples mean nothing.
// With --against FILE another bundle joins the race, such as that of an earlier release.
const { quick, against } = parseArgs({ options: { quick: { type: 'boolean' }, against: { type: 'string' } } }).values
const PAGE_LOADS = quick ? 1 : 4
const WARM_UP_ROUNDS = quick ? 0 : 150
const ROUNDS = quick ? 4 : 100
const RESPONSES_PER_ROUND = 5
const SCENES: Bench.Scene[] = [
  ...[500, 200].flatMap((status) => [3, 30, 300].map((depth) => ({ status, depth, filler: 0, clears: false }))),
  { status: 200, depth: 30, filler: 0, clears: true },
  { status: 500, depth: 30, filler: 20_000, clears: false },
]
const CORE = 'node_modules/htmx-2.0.11/dist/htmx.js'
const CONTENDERS: Record<string, string[]> = {
  core: [CORE],
  incumbent: [CORE, 'node_modules/htmx-ext-response-targets/dist/response-targets.min.js'],
  lite: [CORE, 'dist/response-targets.lite.min.js'],
  full: [CORE, 'dist/response-targets.min.js'],
  ...(against && { against: [CORE, against] }),
}

const harness = buildSync({ entryPoints: ['bench/page.ts'], bundle: true, write: false, globalName: 'bench' })
  .outputFiles[0].text

// The contenders are frames of one page. They share a thread and take short turns, so that noise hits them alike.
const server = createServer((request, response) => {
  const scripts = CONTENDERS[request.url!.slice(1)]?.map((path) => readFileSync(path, 'utf8'))
  const html = scripts
    ? [...scripts, harness].map((code) => `<script>${code}</script>`)
    : Object.keys(CONTENDERS).map((name) => `<iframe src="/${name}"></iframe>`)
  // Cross-origin isolation gives performance.now() its fine resolution.
  const isolation = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...isolation })
  response.end(`<!doctype html>${html.join('')}<body>`)
})

/** Runs in the page. Returns the times of each contender in each round. */
async function race(scene: Bench.Scene, rounds: number, responses: number): Promise<number[][][]> {
  const contenders = Array.from(
    { length: frames.length },
    (_, index) => (frames[index] as unknown as { bench: typeof Bench }).bench,
  )
  contenders.forEach((bench, index) => bench.prepare(scene, index === 0))
  const times: number[][][] = contenders.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length
      times[index].push(contenders[index].measure(scene, responses))
    }
    await new Promise((next) => setTimeout(next))
  }
  return times
}

/** The mean of the middle half, which neither a pause nor the timer's steps of 5 µs can sway. */
function middleMean(values: number[]): number {
  const middle = [...values].sort((a, b) => a - b).slice(values.length / 4, (values.length * 3) / 4)
  return middle.reduce((sum, value) => sum + value) / middle.length
}

await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening))
const browser = await launchChromium()
console.log(`${await browser.version()}, htmx 2.0.11, ${cpus().length} × ${cpus()[0].model}. Times in µs.`)

const rows = []
for (const scene of SCENES) {
  // One frame can stay a little faster than another for as long as it lives, so the times come from several loads.
  const pooled: number[][] = Object.keys(CONTENDERS).map(() => [])
  for (let load = 0; load < PAGE_LOADS; load++) {
    const page = await browser.newPage()
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
    const times = await page.evaluate(race, scene, WARM_UP_ROUNDS + ROUNDS, RESPONSES_PER_ROUND)
    times.forEach((rounds, index) => pooled[index].push(...rounds.slice(WARM_UP_ROUNDS).flat()))
    await page.close()
  }

  const [core, incumbent, lite, ...others] = pooled
  const added = (contender: number[]): number => middleMean(contender.map((time, index) => time - core[index]))
  const rounded = (value: number): number => Number(value.toFixed(1))
  const [, ...names] = Object.keys(CONTENDERS)
  rows.push({
    ...scene,
    core: rounded(middleMean(core)),
    ...Object.fromEntries(
      [incumbent, lite, ...others].map((times, index) => [`${names[index]} adds`, rounded(added(times))]),
    ),
    'lite, % of incumbent': scene.status === 200 ? '' : rounded((100 * added(lite)) / added(incumbent)),
  })
}
console.table(rows)
console.table(await timeAudits(browser, quick ? [50] : [500, 5000, 20_000]))
console.table(timeBodies())
await browser.close()
server.close()
