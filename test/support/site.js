import express from 'express'
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'

/** Builds the site, and serves its files as a static host would: under a path, and with nothing else. */
export async function hostSite() {
  execFileSync('npm', ['run', '--silent', 'build:site'])
  const server = express()
    .use('/some/where', express.static('www/out'))
    .use((_request, response) => response.status(404).sendFile('404.html', { root: 'www/out' }))
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    root: `http://127.0.0.1:${server.address().port}/some/where/`,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}

/** An example of the page, by its title, once it runs on this version of htmx. */
export async function exampleOf(page, title, version = '2.0.11') {
  const example = await page.$(`.example:has(iframe[title="${title}"])`)
  const iframe = await example.$('iframe')
  const runs = (wanted) =>
    page.waitForFunction(
      ({ contentWindow }, expected) =>
        contentWindow.htmx?.version === expected &&
        contentWindow.history.pushState === contentWindow.history.replaceState,
      {},
      iframe,
      wanted,
    )
  await example.scrollIntoView()
  const select = await example.$('[name=version]')
  await runs(await select.evaluate(({ selectedOptions }) => selectedOptions[0].text))
  const value = await select.$$eval('option', (all, text) => all.find((one) => one.text === text).value, version)
  if (value !== (await select.evaluate((element) => element.value))) await select.select(value)
  await runs(version)
  const frame = await iframe.contentFrame()
  const waitFor = (words, isShown) =>
    page
      .waitForFunction(
        ({ contentDocument }, text, wanted) =>
          !!contentDocument.body?.innerText.includes(text) === wanted &&
          !contentDocument.querySelector('.htmx-request, .htmx-added, .htmx-settling'),
        { timeout: 15_000 },
        iframe,
        words,
        isShown,
      )
      .catch((cause) => {
        throw new Error(`"${title}" should ${isShown ? '' : 'not '}show "${words}"`, { cause })
      })
  return {
    frame,
    textOf: (selector) => example.$eval(selector, ({ textContent }) => textContent),
    answer: async (outcome) => (await example.$('[name=outcome]')).select(outcome),
    async restart() {
      await frame.evaluate('history.pushState = null')
      await (await example.$('[name=restart]')).click()
      await runs(version)
    },
    shows: (words) => waitFor(words, true),
    lacks: (words) => waitFor(words, false),
  }
}
