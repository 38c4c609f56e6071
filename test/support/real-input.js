// One way to use a real mouse, a real keyboard and the accessibility tree, in each of the three engines.
import { launchChromium, launchFirefox } from '../../scripts/browsers.ts'
import { startWebKit } from './webkit.js'

const withPuppeteer = (launch) => async () => {
  const browser = await launch()
  const page = await browser.newPage()
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    clickAt: (x, y) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key),
    isAnnounced: async (name) => !!(await page.$(`::-p-aria([name="${name}"][role="button"])`)),
    close: () => browser.close(),
  }
}

const WEBDRIVER_KEYS = { Tab: '\uE004', Enter: '\uE007' }

async function withWebKit() {
  const { send, close } = await startWebKit()
  const act = (type, ...actions) => send('/actions', { actions: [{ type, id: type, actions }] })
  const downAndUp = (device, detail) => ['Down', 'Up'].map((way) => ({ type: device + way, ...detail }))
  return {
    goto: (url) => send('/url', { url }),
    evaluate: (expression) => send('/execute/sync', { script: `return ${expression}`, args: [] }),
    clickAt: (x, y) => act('pointer', { type: 'pointerMove', x, y }, ...downAndUp('pointer', { button: 0 })),
    press: (key) => act('key', ...downAndUp('key', { value: WEBDRIVER_KEYS[key] })),
    // No `isAnnounced`: this driver gives a role and a name even to what is inert.
    close,
  }
}

export const USERS = {
  Chromium: withPuppeteer(launchChromium),
  Firefox: withPuppeteer(launchFirefox),
  WebKit: withWebKit,
}
