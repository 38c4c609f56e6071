import { expect } from 'chai'
import { once } from 'node:events'
import { get } from 'node:http'
import { text } from 'node:stream/consumers'
import { spawnSite, startSite } from '../support/site.js'

describe("the site's server", () => {
  let site
  before(async () => (site = await startSite()))
  after(() => site.close())

  /** Sends the path as it is, where fetch would tidy it. */
  async function ask(path) {
    const [response] = await once(get(site.origin, { path }), 'response')
    return { status: response.statusCode, body: await text(response) }
  }
  const post = (path, form) => fetch(site.origin + path, { method: 'POST', body: new URLSearchParams(form) })

  it('listens on loopback', () => {
    expect(new URL(site.origin).hostname).to.equal('127.0.0.1')
  })

  it('serves nothing but its own files', async () => {
    for (const path of [
      '/package.json',
      '/../package.json',
      '/docs/..%2fpackage.json',
      '/www/site.ts',
      '//',
      '/%',
      '/__proto__',
    ]) {
      expect((await ask(path)).status, path).to.equal(404)
    }
  })

  it('escapes what it echoes', async () => {
    const TAG = '<xmp>'
    const bodies = [
      (await ask(`/${TAG}`)).body,
      (await ask(`/?htmx=${TAG}`)).body,
      await (await post('/parcels', { number: TAG })).text(),
      await (await post('/signup', { email: `${TAG}@example.com` })).text(),
    ]
    for (const body of bodies) expect(body).to.include('&#60;xmp&#62;').and.not.include(TAG)
  })

  it('refuses a huge form', async () => {
    expect((await post('/signup', { email: 'x'.repeat(1e6) })).status).to.equal(413)
  })

  it('has a page and a heading for every link', async () => {
    const pages = new Map([['/', (await ask('/')).body]])
    for (const [from, body] of pages) {
      for (const [, link] of body.matchAll(/<(?:a|img) [^>]*?(?:href|src)="(?!https:)(.+?)"/g)) {
        const { pathname, hash } = new URL(link, site.origin + from)
        const target = await ask(pathname)
        expect(target.status, `${link} on ${from}`).to.equal(200)
        if (hash) expect(target.body.includes(`id="${hash.slice(1)}"`), `${link} on ${from}`).to.equal(true)
        pages.set(pathname, target.body)
      }
    }
    expect([...pages.keys()]).to.include.members(['/docs/reference', '/docs/contributing', '/docs/site.png'])
  })

  it('says what is wrong with PORT', async () => {
    expect(await text(spawnSite('http').stderr)).to.include('PORT must be a number')
    expect(await text(spawnSite(new URL(site.origin).port).stderr)).to.include('Set PORT to another')
  })
})
