// The time that each build and htmx-ext-response-targets add to a whole request, over htmx alone making the same swap.
import { buildSync } from 'esbuild'
import { readFileSync } from 'node:fs'
import type { Browser } from 'puppeteer-core'
import { openPage, scriptsOf } from './open-page.js'
import type * as Bench from './page.js'

const plain = { filler: 0, clears: false }

export const SCENES: Record<string, Bench.Scene> = {
  'error-3': { ...plain, status: 500, depth: 3 },
  'error-30': { ...plain, status: 500, depth: 30 },
  'error-300': { ...plain, status: 500, depth: 300 },
  'error-30-large': { ...plain, status: 500, depth: 30, filler: 20_000 },
  'ok-3': { ...plain, status: 200, depth: 3 },
  'ok-30': { ...plain, status: 200, depth: 30 },
  'ok-300': { ...plain, status: 200, depth: 300 },
  'ok-30-clears': { ...plain, status: 200, depth: 30, clears: true },
}

/** The control is htmx against itself. How far it is from zero shows how far the others may be off. */
const CONTENDERS: Record<string, string[]> = {
  htmx: [],
  control: [],
  incumbent: ['node_modules/htmx-ext-response-targets/dist/response-targets.min.js'],
  lite: ['dist/response-targets.lite.min.js'],
  full: ['dist/response-targets.min.js'],
}

const harness = buildSync({ entryPoints: ['bench/page.ts'], bundle: true, write: false, globalName: 'bench' })
  .outputFiles[0].text

/** Runs in the page. The frames share a thread and take short turns, so that noise hits them alike. */
async function race(scene: Bench.Scene, areBare: boolean[], milliseconds: number): Promise<number[][]> {
  const benches = areBare.map((_, index) => (frames[index] as unknown as { bench: typeof Bench }).bench)
  let times: number[][] = []
  // The first pass warms the code up, on a page that is quick.
  for (const pass of [{ ...scene, depth: 3, filler: 0 }, scene]) {
    benches.forEach((bench, index) => bench.prepare(pass, areBare[index]))
    times = benches.map(() => [])
    for (let round = 0, end = performance.now() + milliseconds; performance.now() < end; round++) {
      for (let turn = 0; turn < benches.length; turn++) {
        const index = (round + turn) % benches.length
        times[index].push(...benches[index].measure(pass, 3))
      }
      if (round % 5 === 0) await new Promise((next) => setTimeout(next))
    }
  }
  return times
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length

/** The mean of the middle half, which neither a pause nor the timer's steps of 5 µs can sway. */
const middleMean = (values: number[]): number =>
  mean([...values].sort((a, b) => a - b).slice(values.length / 4, Math.ceil((values.length * 3) / 4)))

export async function timeRequests(
  browser: Browser,
  scene: Bench.Scene,
  milliseconds: number,
  against?: string,
): Promise<Record<string, string>> {
  const contenders = Object.entries({ ...CONTENDERS, ...(against && { against: [against] }) })
  const logTimes = new Map(contenders.map(([name]): [string, number[]] => [name, []]))
  // A frame may be a fifth slower for its place alone, so each contender has each frame once.
  for (let shift = 0; shift < contenders.length; shift++) {
    const order = [...contenders.slice(shift), ...contenders.slice(0, shift)]
    const frames = order.map(([, files]) => scriptsOf([...files.map((file) => readFileSync(file, 'utf8')), harness]))
    const page = await openPage(browser, frames.map((_, index) => `<iframe src="/${index}"></iframe>`).join(''), frames)
    const areBare = order.map(([, files]) => !files.length)
    const times = await page.evaluate(race, scene, areBare, milliseconds)
    order.forEach(([name], index) => logTimes.get(name)!.push(Math.log(middleMean(times[index]))))
    await page.close()
  }

  const timeOf = (name: string): number => Math.exp(mean(logTimes.get(name)!))
  function cellOf(name: string): string {
    const added = timeOf(name) - timeOf('htmx')
    return name === 'htmx'
      ? timeOf(name).toFixed(0)
      : `${added.toFixed(0)} (${((100 * added) / timeOf('htmx')).toFixed(1)}%)`
  }
  return Object.fromEntries(contenders.map(([name]) => [name, cellOf(name)]))
}
