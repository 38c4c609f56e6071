import { expect } from 'chai'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { get } from 'node:http'
import { text } from 'node:stream/consumers'

/** Runs what `npm start` runs. */
const spawnSite = (PORT) =>
  spawn(process.execPath, ['--import', 'tsx', 'www/server.ts'], { env: { ...process.env, PORT } })

describe("the site's server", () => {
  let child, origin

  before(async () => {
    child = spawnSite('0')
    child.stderr.pipe(process.stderr)
    origin = new URL(`${await once(child.stdout, 'data')}`).origin
  })
  after(() => child.kill())

  /** Sends the path as it is, where fetch would tidy it. */
  async function ask(path) {
    const [response] = await once(get(origin, { path }), 'response')
    return { status: response.statusCode, body: await text(response) }
  }

  it('listens on loopback', () => {
    expect(new URL(origin).hostname).to.equal('127.0.0.1')
  })

  it('serves nothing but its own files', async () => {
    for (const path of [
      '/package.json',
      '/../../package.json',
      '/docs/..%2f..%2fbuild.ts',
      '/www/build.ts',
      '/%',
      '/__proto__',
      '/docs/guide/',
      '/docs/guide.html/?from=mail',
    ]) {
      const { status, body } = await ask(path)
      expect([status, body.includes('Page not found')], path).to.eql([404, true])
    }
  })

  it('has a page and a heading for every link, and none starts at the root', async () => {
    const pages = new Map([['/', (await ask('/')).body]])
    for (const [from, body] of pages) {
      for (const [, link] of body.matchAll(/<(?:a|img|link|script) [^>]*?(?:href|src)="(?!https:)(.+?)"/g)) {
        expect(link, `on ${from}`).to.not.match(/^\//)
        const { pathname, hash } = new URL(link, origin + from)
        const target = await ask(pathname)
        expect(target.status, `${link} on ${from}`).to.equal(200)
        if (hash) expect(target.body.includes(`id="${hash.slice(1)}"`), `${link} on ${from}`).to.equal(true)
        pages.set(pathname, target.body)
      }
    }
    expect([...pages.keys()]).to.include.members([
      '/docs/reference.html',
      '/docs/changelog.html',
      '/docs/contributing.html',
      '/docs/site.png',
    ])
  })

  it('says what is wrong with PORT', async () => {
    expect(await text(spawnSite('http').stderr)).to.include('PORT must be a number')
    expect(await text(spawnSite(new URL(origin).port).stderr)).to.include('Set PORT to another')
  })
})
