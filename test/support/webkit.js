// WebKitGTK speaks only classic WebDriver, which puppeteer does not, and it needs a display.
import { spawn } from 'node:child_process'
import { findProgram } from '../../scripts/browsers.ts'
import { pause } from './page.js'
import { freePort } from './server.js'

const BROWSER_ARGS = ['--automation', '--javascript-can-open-windows-automatically=true']

/** `send` takes a command of the session, and a body if it is a POST. */
export async function startWebKit() {
  const port = await freePort()
  const driver = [findProgram('WEBKIT_DRIVER'), `--port=${port}`]
  const [program, ...args] = process.env.DISPLAY ? driver : [findProgram('XVFB_RUN'), '--auto-servernum', ...driver]
  const child = spawn(program, args, { stdio: 'ignore', detached: true })
  const close = () => process.kill(-child.pid)

  async function send(path, body) {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    )
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.message}`)
    return value
  }

  try {
    for (let tries = 0; tries < 100 && !(await send('/status').catch(() => null)); tries++) await pause(100)
    const { sessionId, capabilities } = await send('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { args: BROWSER_ARGS } } },
    })
    const sendToSession = (path, body) => send(`/session/${sessionId}${path}`, body)
    return { version: `WebKitGTK ${capabilities.browserVersion}`, send: sendToSession, close }
  } catch (error) {
    close()
    throw error
  }
}
