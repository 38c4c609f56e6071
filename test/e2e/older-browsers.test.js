// The README's snippet in a real Firefox without popovers (115), and in one without `:modal` too (102).
import { expect } from 'chai'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { LATEST_VERSIONS, PROXY_PAGE } from '../support/page.js'
import { sectionOf } from '../support/printed.js'
import { startServer } from '../support/server.js'

for (const firefox of ['102', '115']) {
  describe(`the README's snippet in Firefox ${firefox}`, function () {
    this.timeout(120_000)
    const program = process.env[`FIREFOX_${firefox}`]

    before(function () {
      if (!program) this.skip()
    })

    for (const version of LATEST_VERSIONS) {
      for (const stylesheet of [readFileSync('dist/response-targets.css'), '']) {
        it(`is hidden until an error, and works, on htmx ${version} ${stylesheet ? 'with' : 'without'} the stylesheet`, async () => {
          const snippet = sectionOf('README.md', 'Install the full build').find(({ type }) => type === 'code').text
          const server = await startServer({
            '/': snippet.replace('<meta', '<script src="/test/support/play-the-snippet.js"></script><meta'),
            '/js/htmx.min.js': readFileSync(`node_modules/htmx-${version}/dist/htmx.min.js`),
            '/js/response-targets.min.js': readFileSync('dist/response-targets.min.js'),
            '/css/response-targets.css': stylesheet,
          })
          server.willReply('/save', { status: 502, body: PROXY_PAGE })
          const profile = mkdtempSync(join(tmpdir(), 'response-targets-firefox-'))
          const browser = spawn(program, ['--headless', '--no-remote', '--profile', profile, server.origin], {
            stdio: 'ignore',
            detached: true,
          })
          const ended = once(browser, 'exit')
          try {
            expect(await Promise.race([server.result, ended])).to.eql({
              thrown: [],
              shown: [false, true, false, true, false],
              version: firefox,
            })
            expect(server.received()).to.have.length(3)
          } finally {
            // Its child processes write to the profile too.
            process.kill(-browser.pid, 'SIGKILL')
            await Promise.all([ended, server.close()])
            rmSync(profile, { recursive: true, maxRetries: 5 })
          }
        })
      }
    }
  })
}
