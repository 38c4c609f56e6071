import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Browser, Page } from 'puppeteer-core'

export const HTMX_VERSION = '2.0.11'

const htmx = readFileSync(`node_modules/htmx-${HTMX_VERSION}/dist/htmx.js`, 'utf8')

/** htmx, and then these scripts. */
export const scriptsOf = (scripts: string[]): string =>
  [htmx, ...scripts].map((code) => `<script>${code}</script>`).join('')

/** Opens `html` from loopback. The frames are at `/0`, `/1` and so on, and a POST gets a 502. */
export async function openPage(browser: Browser, html: string, frames: string[] = []): Promise<Page> {
  const server = createServer(({ url, method }, response) => {
    // Cross-origin isolation gives performance.now() its fine resolution.
    const isolation = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }
    response.writeHead(method === 'POST' ? 502 : 200, { 'content-type': 'text/html; charset=utf-8', ...isolation })
    response.end(`<!doctype html>${url === '/' ? html : frames[Number(url!.slice(1))]}<body>`)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const page = await browser.newPage()
  page.once('close', () => server.close())
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
  return page
}
