// Finds and starts the machine's own browsers, nginx and .NET, for the tests and the benchmark.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core'

/** Each setting, with the names that its program has on PATH. The first is what Debian installs. */
const PROGRAMS = {
  CHROMIUM: ['chromium', 'chromium-browser', 'google-chrome'],
  FIREFOX: ['firefox-esr', 'firefox'],
  WEBKIT_DRIVER: ['WebKitWebDriver'],
  XVFB_RUN: ['xvfb-run'],
  NGINX: ['nginx'],
  DOTNET: ['dotnet'],
}

type Setting = keyof typeof PROGRAMS

function findOnPath(setting: Setting): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return PROGRAMS[setting].flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

export const hasProgram = (setting: Setting): boolean => !!(process.env[setting] || findOnPath(setting))

export function findProgram(setting: Setting): string {
  const chosen = process.env[setting]
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is set to ${chosen}, which does not exist`)
  const path = chosen || findOnPath(setting)
  if (!path) throw new Error(`${PROGRAMS[setting][0]} is not on PATH: install it, or set ${setting} to its path`)
  return path
}

export function launchChromium(options?: LaunchOptions): Promise<Browser> {
  // Chromium refuses to start its sandbox as root, which is how containers often run.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const args = ['--disable-gpu', '--disable-quic', '--disable-component-update', ...sandbox]
  return puppeteer.launch({ executablePath: findProgram('CHROMIUM'), args, protocolTimeout: 900_000, ...options })
}

export const launchFirefox = (options?: LaunchOptions): Promise<Browser> =>
  puppeteer.launch({ browser: 'firefox', executablePath: findProgram('FIREFOX'), ...options })
