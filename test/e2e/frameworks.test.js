// Runs each section of docs/frameworks.md as it is printed, with the real framework behind a real nginx.
import { expect } from 'chai'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { findProgram, hasProgram, launchChromium } from '../../scripts/browsers.ts'
import { startNginx } from '../support/nginx.js'
import { MARKUP, pause, until } from '../support/page.js'
import { sectionOf } from '../support/printed.js'
import { freePort } from '../support/server.js'

const SHARED = sectionOf('docs/frameworks.md', 'The page that they share')

/** Debian's packages are for this one, whichever comes first on PATH. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3'

Object.assign(process.env, {
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_NOLOGO: '1',
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
})

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8' }).trim()
const python = (cwd, ...args) => run(cwd, PYTHON, ...args)
const versionOf = (module) => () => python('.', '-c', `import ${module}; print(${module}.__version__)`)
const dotnet = (cwd, ...args) => run(cwd, findProgram('DOTNET'), ...args)
const gunicorn = (port) => [PYTHON, '-m', 'gunicorn', `--bind=127.0.0.1:${port}`, 'project:app']

const FRAMEWORKS = {
  Django: {
    build: (folder) => python(folder, 'project.py'),
    command: gunicorn,
    version: versionOf('django'),
    invalid: 'Enter a whole number.',
  },
  FastAPI: {
    command: (port) => [PYTHON, '-m', 'uvicorn', `--port=${port}`, 'project:app'],
    version: versionOf('fastapi'),
    invalid: 'valid integer',
  },
  Flask: { command: gunicorn, version: versionOf('flask'), invalid: 'Enter a whole number.' },
  Express: {
    command: (port) => [process.execPath, 'project.mjs', port],
    version: () => JSON.parse(readFileSync('node_modules/express/package.json')).version,
    invalid: 'Enter a whole number.',
  },
  Go: {
    build: (folder) => run(folder, 'go', 'build', '-o', 'project', 'project.go', 'signup.go'),
    command: (port) => ['./project', port],
    version: () => run('.', 'go', 'env', 'GOVERSION'),
    invalid: 'invalid syntax',
  },
  Rails: {
    command: (port) => ['puma', '--environment=production', `--bind=tcp://127.0.0.1:${port}`],
    version: () => run('.', 'ruby', '-rrails', '-e', 'puts Rails.version'),
    invalid: 'Enter a whole number.',
  },
  Laravel: {
    command: (port) => ['php', '-S', `127.0.0.1:${port}`, 'project.php'],
    version: () =>
      run('.', 'php', '-r', 'require "Illuminate/autoload.php"; echo Illuminate\\Foundation\\Application::VERSION;'),
    invalid: 'must be an integer',
  },
  'ASP.NET Core': {
    project: 'aspnet',
    isMissing: !hasProgram('DOTNET'),
    build: (folder) => dotnet(folder, 'build', '--output=out', '--disable-build-servers'),
    command: (port) => [findProgram('DOTNET'), 'out/project.dll', `--urls=http://127.0.0.1:${port}`],
    version: () => dotnet('.', '--version'),
    invalid: 'is not valid',
  },
}

/** How to bring about each failure that a table lists. */
const FAILURES = {
  'An unknown path': ['/nowhere/'],
  'An exception': ['/boom/'],
  'A CSRF failure': ['/signup/', { method: 'POST' }],
  '`login_required` view': ['/cart/rows/', { redirect: 'manual' }],
  'An invalid field': ['/signup/', { method: 'POST', body: new URLSearchParams({ age: 'x' }) }],
  'A panic': ['/boom/'],
  '`http.Error`': ['/signup/', { method: 'POST', body: new URLSearchParams({ age: 'typed' }) }],
  '`$request->validate()`': ['/validate', { redirect: 'manual', headers: { referer: 'http://127.0.0.1/before' } }],
  '`[Authorize]` page': ['/notes/', { redirect: 'manual' }],
  '`[Authorize]` API controller': ['/api/private', { redirect: 'manual' }],
  'A controller\'s `BadRequest("…")`': ['/api/age', { method: 'POST', body: new URLSearchParams({ age: 'typed' }) }],
  'A minimal API\'s `BadRequest("…")`': ['/minimal'],
  "An API controller's invalid field": ['/api/age', { method: 'POST', body: new URLSearchParams({ age: '' }) }],
  '`abort(422)`': ['/abort/'],
  '`res.sendStatus(422)`': ['/abort/'],
}

/** In the words of the tables. */
function describeBody(text, { status, headers }) {
  if (headers.get('location')?.endsWith('/before')) return 'A redirect to the page before'
  if (text.includes('<center>nginx')) return 'A whole page, from the proxy'
  if (text.includes('"typed"')) return "The error's words, which quote the input"
  const location = decodeURIComponent(headers.get('location') ?? '').replace(/^http:\/\/[^/]+/, '')
  if (!text)
    return status === 302 ? `None. It leads to \`${location.replace(/\/cart\/rows\/|\/notes\//, '/path')}\`` : 'None'
  if (text.startsWith('"')) return 'A JSON string'
  if (/^{.*"title":.*"errors":/.test(text)) return 'JSON, with `title` and `errors`'
  if (/^\s*<!doctype html>/i.test(text)) return 'A whole page'
  if (!text.startsWith('{')) return `The words "${text.trim()}"`
  return `JSON, whose \`detail\` is a ${Array.isArray(JSON.parse(text).detail) ? 'list' : typeof JSON.parse(text).detail}`
}

/** The first line of each printed block names its file. A section's own file takes the place of a shared one. */
function writeProject(name, section) {
  const folder = mkdtempSync(join(tmpdir(), 'response-targets-'))
  cpSync(`test/e2e/projects/${FRAMEWORKS[name].project ?? name.toLowerCase()}`, folder, { recursive: true })
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'))
  for (const { text } of [...SHARED, ...section].filter(({ type }) => type === 'code')) {
    const path = join(folder, /[\w/]+(\.\w+)+/.exec(text)[0])
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  }
  for (const file of ['response-targets.min.js', 'response-targets.css'])
    cpSync(`dist/${file}`, join(folder, 'static', file))
  FRAMEWORKS[name].build?.(folder)
  return folder
}

for (const [name, { command, version, invalid, isMissing }] of Object.entries(FRAMEWORKS)) {
  const describeIfPresent = isMissing ? describe.skip : describe
  describeIfPresent(`${name}, as the manual prints it`, function () {
    this.timeout(180_000)
    const section = sectionOf('docs/frameworks.md', name)
    let folder, port, app, nginx, browser, context, page

    async function startApp() {
      const [program, ...args] = command(port)
      app = spawn(program, args, { cwd: folder, stdio: 'ignore', env: { ...process.env, NODE_ENV: 'production' } })
      while (!(await fetch(`http://127.0.0.1:${port}/`).catch(() => false))) {
        if (app.exitCode !== null) throw new Error(`${[program, ...args].join(' ')} has ended with ${app.exitCode}`)
        await pause(50)
      }
    }

    const stopApp = () => app?.kill() && once(app, 'exit')

    before(async () => {
      folder = writeProject(name, section)
      port = await freePort()
      await startApp()
      nginx = await startNginx(
        `location / { proxy_pass http://127.0.0.1:${port}; } location /static/ { root ${folder}; }`,
      )
      browser = await launchChromium()
    })

    after(async () => {
      await browser?.close()
      await nginx?.close()
      await stopApp()
      rmSync(folder, { recursive: true })
    })

    it('fails as its table says', async function () {
      this.test.title += ` (version ${version()})`
      for (const row of section.find(({ type }) => type === 'table').rows) {
        const [failure, ...printed] = row.map(({ text }) => text)
        const [path, options] = FAILURES[failure]
        const response = await fetch(nginx.origin + path, options)
        const type = response.headers.get('content-type')?.split(';')[0]
        expect(
          [`${response.status}`, type ? `\`${type}\`` : 'None', describeBody(await response.text(), response)],
          failure,
        ).to.eql(printed)
      }
    })

    for (const htmx of ['2.0.11', '4.0.2']) {
      describe(`on htmx ${htmx}`, () => {
        beforeEach(async () => {
          cpSync(`node_modules/htmx-${htmx}/dist/htmx.min.js`, join(folder, 'static/htmx.min.js'))
          context = await browser.createBrowserContext()
          page = await context.newPage()
          await page.goto(`${nginx.origin}/signup/`)
        })

        afterEach(() => context.close())

        const shows = (words) =>
          page.waitForFunction((text) => document.body.innerText.includes(text), { timeout: 10_000 }, words)
        const typed = () => page.$eval('[name=age]', ({ value }) => value)
        const hasMessage = async () => !!(await page.$('#trouble:popover-open'))

        async function send(age) {
          await page.waitForFunction("!document.querySelector('.htmx-request, .htmx-added, .htmx-settling')")
          await page.$eval('[name=age]', (field, value) => (field.value = value), age)
          await page.click('form button')
        }

        it('shows what is invalid, keeps the input, and then succeeds', async () => {
          await send('x')
          await shows(invalid)
          expect([await typed(), await hasMessage()]).to.eql(['x', name === 'FastAPI'])
          if (['FastAPI', 'Go'].includes(name)) {
            await send('9')
            await shows('You must be 18.')
            expect(await page.evaluate('document.body.innerText')).to.not.include('<span>')
          }
          await send('30')
          await shows('Welcome.')
          await until(async () => !(await hasMessage()))
        })

        it('shows the message for an exception and an unknown path', async () => {
          for (const path of ['/boom/', '/nowhere/']) {
            await page.evaluate((url) => window.htmx.ajax('GET', url, { source: 'body', target: 'form' }), path)
            expect([await hasMessage(), await typed()]).to.eql([true, ''])
            await page.$eval('#trouble', (message) => message.hidePopover())
          }
        })

        it('lets the user try again once the stopped application is back', async () => {
          await stopApp()
          try {
            await send('30')
            await shows('That did not work.')
          } finally {
            await startApp()
          }
          expect(await page.$eval('#trouble', (message) => getComputedStyle(message).display)).to.equal('flex')
          await page.click('[hx-response-retry]')
          await shows('Welcome.')
        })

        if (name === 'Go') {
          it('shows typed markup that the error quotes as it was typed', async () => {
            await send(MARKUP)
            await shows(`parsing "${MARKUP}"`)
            expect(await page.$('img')).to.equal(null)
          })
        }

        if (['Django', 'Rails', 'Laravel', 'ASP.NET Core'].includes(name)) {
          it('shows the message for a CSRF failure, and keeps the input', async () => {
            await context.deleteCookie(...(await context.cookies()))
            await send('30')
            await shows('That did not work.')
            expect(await typed()).to.equal('30')
          })
        }

        if (name === 'ASP.NET Core') {
          it("shows typed markup that a controller's BadRequest quotes as it was typed", async () => {
            await page.$eval('form', (form) => {
              form.outerHTML =
                '<form hx-post="/api/age" hx-target-400="next p"><input name="age"><button></button></form><p></p>'
              window.htmx.process(document.body)
            })
            await send(MARKUP)
            await shows(`Cannot read "${MARKUP}"`)
            expect(await page.$('img')).to.equal(null)
          })
        }

        if (!['Django', 'ASP.NET Core'].includes(name)) return

        async function signIn(tab) {
          await tab.waitForSelector('[name=username]')
          for (const field of ['username', 'password']) await tab.type(`[name=${field}]`, 'test')
          await Promise.all([tab.waitForNavigation(), tab.click('button')])
        }

        it('saves a form from before the session expired, after a sign-in on a second tab', async () => {
          const cookie = async (wanted) => (await context.cookies()).find(({ name }) => name === wanted)
          await page.goto(`${nginx.origin}/notes/`)
          await signIn(page)
          await page.type('[name=note]', 'Buy milk')
          const oldToken = (await cookie('csrftoken'))?.value
          await context.deleteCookie(await cookie('sessionid'))
          await page.click('form button')
          await shows('sign in again')

          const opened = new Promise((resolve) => page.once('popup', resolve))
          await page.click('#sign-in a')
          await signIn(await opened)
          if (name === 'Django') expect((await cookie('csrftoken')).value).to.not.equal(oldToken)
          await page.bringToFront()
          await page.click('#sign-in [hx-response-retry]')
          await shows('Saved 8 letters')
          await until(async () => !(await page.$(':popover-open')))
        })

        if (name !== 'Django') return

        it('follows a sign-up that ends at the login page', async () => {
          await page.$eval('form', (form) => {
            form.outerHTML = form.outerHTML
              .replace('/signup/', '/signup/then-login/')
              .replace('data-htmx-powered', 'x')
              .replace('<button', '<input type="password" name="password" value="secret"><button')
            window.htmx.process(document.body)
          })
          await send('30')
          await page.waitForSelector('[name=username]')
          expect(page.url()).to.equal(`${nginx.origin}/accounts/login/`)
        })

        it('goes to the login page, and from there back to the page that the user was on', async () => {
          await page.goto(`${nginx.origin}/cart/?sort=price`)
          await page.click('#rows')
          await signIn(page)
          expect(page.url()).to.equal(`${nginx.origin}/cart/?sort=price`)
          await page.click('#rows')
          await shows('Two rows')
        })
      })
    }
  })
}
