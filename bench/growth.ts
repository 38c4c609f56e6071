// How time and memory grow with ten times the fields, and with ten times as long an outage.
import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import type { Browser } from 'puppeteer-core'
import { HTMX_VERSION } from './open-page.js'
import { collectGarbage, LONG_OUTAGES, openFailingPage, SEND, type Scenario } from './outage.js'

const TIMED_STEPS = 10
const QUIET_MILLISECONDS = 300

interface Shape {
  size: number
  /** By how much the time of one step may grow at ten times the size. */
  expectedGrowth: number
  timedSteps?: number
  setUp(size: number): [scenario: Scenario, stepsBefore: number]
}

function formOf(attributes: string, size: number, fieldOf: (index: number) => string): Scenario {
  const fields = Array.from({ length: size }, (_, index) => fieldOf(index)).join('')
  return {
    markup: `<form id="source" hx-trigger="send" hx-target="#out" ${attributes}>${fields}</form>`,
    start: SEND,
    requests: 1,
  }
}

const textField = (index: number): string => `<input name="field-${index}" value="text">`
const radio = (index: number): string => `<input type="radio" name="group-${index >> 2}" value="${index}">`

const RETRY_IN_PLACE = 'hx-target-error="next b" hx-template-error="#retry"'
const TEMPLATE = '<template id="retry"><button type="button" hx-response-retry>Try again</button></template>'

function rowsOf(tag: string, size: number, sourceOf: (index: number) => string): Scenario {
  const rows = Array.from({ length: size }, (_, index) => `<p>${sourceOf(index)}<b></b></p>`).join('')
  return { markup: `<${tag} id="source" ${RETRY_IN_PLACE}>${rows}</${tag}>${TEMPLATE}`, start: SEND, requests: size }
}

const FROM_SOURCE = 'hx-trigger="send from:#source"'
const lazyRow = (): string => `<i hx-get="/down" ${FROM_SOURCE}></i>`
const selfSavingRow = (index: number): string => `<input name="field-${index}" hx-post="/down" ${FROM_SOURCE}>`

const SHAPES: Record<string, Shape> = {
  'a plain-text 422 for a form of N fields': {
    size: 200,
    expectedGrowth: 10,
    setUp: (size) => [formOf('hx-post="/invalid" hx-target-422="#out"', size, textField), 2],
  },
  'N radios under a reset rule': {
    size: 200,
    expectedGrowth: 10,
    setUp: (size) => [formOf('hx-post="/down" hx-reset-error="find input"', size, radio), 2],
  },
  'a poll that brings ten failing rows, after N polls': {
    size: 15,
    expectedGrowth: 1,
    setUp: (size) => [LONG_OUTAGES['a poll that brings ten failing rows'], size],
  },
  "N rows that fail at once, each with a template's retry button": {
    size: 50,
    expectedGrowth: 10,
    timedSteps: 2,
    setUp: (size) => [rowsOf('div', size, lazyRow), 1],
  },
  'the same for N rows that save themselves, in one form': {
    size: 10,
    expectedGrowth: 10,
    timedSteps: 2,
    setUp: (size) => [rowsOf('form', size, selfSavingRow), 1],
  },
}

const fullBuild = (): string => readFileSync('dist/response-targets.min.js', 'utf8')

/** The page's processor time for one step, in milliseconds. */
async function timeOfStep(browser: Browser, shape: Shape, size: number, bundle?: string): Promise<number> {
  const [scenario, stepsBefore] = shape.setUp(size)
  const { page, run } = await openFailingPage(browser, scenario, HTMX_VERSION, bundle)
  await run(stepsBefore)
  const session = await page.createCDPSession()
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  async function timeSoFar(): Promise<number> {
    const { metrics } = await session.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000
  }
  const start = await timeSoFar()
  const { timedSteps = TIMED_STEPS } = shape
  await run(timedSteps)
  // The last frames count too.
  await setTimeout(QUIET_MILLISECONDS)
  const time = ((await timeSoFar()) - start) / timedSteps
  await page.close()
  return time
}

const rounded = (value: number): number => Number(value.toFixed(1))

/** A score of 1 is linear for the forms and the rows, and flat for the poll. */
export async function timeGrowth(browser: Browser, scale: number): Promise<object[]> {
  const results = []
  for (const [name, shape] of Object.entries(SHAPES)) {
    const size = Math.ceil(shape.size * scale)
    const small = await timeOfStep(browser, shape, size, fullBuild())
    const large = await timeOfStep(browser, shape, size * 10, fullBuild())
    const bare = await timeOfStep(browser, shape, size * 10)
    const score = large / small / shape.expectedGrowth
    const times = { 'at N, ms': rounded(small), 'at 10 N, ms': rounded(large), 'htmx alone at 10 N, ms': rounded(bare) }
    results.push({ shape: name, N: size, ...times, score: rounded(score) })
  }
  return results
}

/** The script heap after a tenth of the requests and after all of them, each time after a collection. */
export async function measureOutageMemory(browser: Browser, requests: number): Promise<object[]> {
  const results = []
  for (const [name, scenario] of Object.entries(LONG_OUTAGES)) {
    const { page, run } = await openFailingPage(browser, scenario, HTMX_VERSION, fullBuild())
    async function kilobytesAfter(share: number): Promise<number> {
      await run(Math.ceil((requests * share) / scenario.requests))
      await collectGarbage(page)
      return Math.round((await page.metrics()).JSHeapUsedSize! / 1000)
    }
    results.push({
      outage: name,
      requests,
      'after 10%, kB': await kilobytesAfter(0.1),
      'after all, kB': await kilobytesAfter(0.9),
    })
    await page.close()
  }
  return results
}
