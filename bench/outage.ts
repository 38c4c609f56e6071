// A page whose server is failing, for the benchmarks of growth and for the memory tests.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Browser, Page } from 'puppeteer-core'

/** One step sends `requests` requests, and `start` is the code that begins it. */
export interface Scenario {
  markup: string
  start: string
  requests: number
}

const ROWS = '<p hx-get="/down" hx-trigger="load" hx-target="this">Loading</p>'.repeat(10)
const REPLIES: Record<string, [status: number, type: string, body: string]> = {
  '/rows': [200, 'text/html', ROWS],
  '/invalid': [422, 'text/plain', 'A name is required'],
}

export const SEND = "htmx.trigger('#source', 'send')"

/** The ways in which a page can keep failing for days. */
export const LONG_OUTAGES: Record<string, Scenario> = {
  'a poll that brings ten failing rows': {
    markup: '<div id="source" hx-get="/rows" hx-trigger="send"></div>',
    start: SEND,
    requests: 11,
  },
  'a chain of retry() calls': {
    markup: `<form id="source" hx-post="/down" hx-trigger="send"><input name="note" value="Hello"></form>
      <script>addEventListener('response-targets:fallback', ({ detail }) => (window.retry = detail.retry))</script>`,
    start: `window.retry ? retry() : ${SEND}`,
    requests: 1,
  },
  'htmx.ajax with a changing query': {
    markup: '',
    start: "htmx.ajax('GET', '/down?since=' + Math.random(), { target: '#out', swap: 'beforeend' })",
    requests: 1,
  },
}

/** Runs in the page. */
async function runSteps({ start, requests }: Scenario, steps: number): Promise<void> {
  const begin = new Function(start)
  const ended =
    (window as unknown as { htmx: { version: string } }).htmx.version[0] === '4'
      ? 'htmx:finally:request'
      : 'htmx:afterRequest'
  for (let step = 0; step < steps; step++) {
    const listening = new AbortController()
    await new Promise((done) => {
      let left = requests
      document.addEventListener(ended, () => --left || setTimeout(done), { signal: listening.signal })
      begin()
    })
    listening.abort()
  }
}

export interface FailingPage {
  page: Page
  run(steps: number): Promise<void>
}

/** Without a `bundle`, the page has htmx alone. */
export async function openFailingPage(
  browser: Browser,
  scenario: Scenario,
  version: string,
  bundle = '',
): Promise<FailingPage> {
  const html = `<!doctype html><meta name="htmx-config" content='{"defaultSettleDelay": 0}'>
    <script>console.error = () => {}</script>
    <script>${readFileSync(`node_modules/htmx-${version}/dist/htmx.js`, 'utf8')}</script><script>${bundle}</script>
    <body hx-ext="response-targets" hx-fallback-error="#message">${scenario.markup}<p id="out"></p>
    <p id="message" popover="manual"><button type="button" hx-response-retry>Try again</button></p>`
  const server = createServer((request, response) => {
    const [status, type, body] =
      request.url === '/' ? [200, 'text/html', html] : (REPLIES[request.url!] ?? [502, 'text/html', ''])
    request.resume().on('end', () => response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const page = await browser.newPage()
  page.once('close', () => server.close())
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
  return { page, run: (steps) => page.evaluate(runSteps, scenario, steps) }
}

/** Leaves time between the passes for finalizers to run. */
export async function collectGarbage(page: Page): Promise<void> {
  const session = await page.createCDPSession()
  for (let pass = 0; pass < 3; pass++) {
    await session.send('HeapProfiler.collectGarbage')
    await page.evaluate(() => new Promise((next) => setTimeout(next, 20)))
  }
  await session.detach()
}
