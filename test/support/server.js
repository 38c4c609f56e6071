// A real HTTP server on loopback. A test tells it through /control what page to serve and how to answer.
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname } from 'node:path'
import { text } from 'node:stream/consumers'
import { keepRecords } from './records.js'

const root = new URL('../../', import.meta.url)

function answer(response, { status = 200, headers, body = 'R', repeat = 1, fault }) {
  if (fault === 'drop') return response.destroy()
  // Chromium sends a request again if a reused connection gives nothing at all, and this fails it for certain.
  if (fault === 'garble')
    return response.socket.end('HTTP/1.1 200 OK\r\ncontent-length: 1\r\ncontent-length: 2\r\n\r\n')
  // No connection is reused, or a browser would quietly retry a dropped request.
  const common = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store', connection: 'close' }
  response.writeHead(status, { ...common, ...headers, ...(fault === 'cut' && { 'content-length': 1000 }) })
  if (fault === 'cut') response.write(body, () => setTimeout(() => response.socket?.resetAndDestroy(), 50))
  else if (fault === 'stream') response.write(body)
  else response.end(body.repeat(repeat))
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** `files` maps a path to its content, and comes before the project's own files. */
export async function startServer(files = {}, port = 0) {
  let replies = {}
  let held = []
  let received = []
  let onResult
  const records = keepRecords()

  const controls = {
    reset() {
      for (const { response } of held) response.destroy()
      held = []
      received = []
      replies = {}
    },
    reply({ path, reply }) {
      if (path === '*') delete replies['/r']
      replies[path] = reply
    },
    held: () => held.map(({ path }) => path),
    received: () => received,
    release({ path, reply, isOnce }) {
      if (!isOnce) replies[path] = reply
      for (const request of held) if (request.path === path) answer(request.response, reply)
      held = held.filter((request) => request.path !== path)
    },
    records: records.control,
    file: ({ path, content }) => void (files[path] = content),
    result: (result) => void onResult(result),
  }

  async function handle(request, response) {
    const { pathname: path } = new URL(request.url, 'http://127.0.0.1')
    const body = await text(request)
    if (path.startsWith('/control/')) {
      return response.end(JSON.stringify(controls[path.slice('/control/'.length)](JSON.parse(body)) ?? null))
    }
    if (path in files || /^\/(node_modules\/|dist\/|docs\/|test\/support\/|www\/\w+\.html$|README\.md$)/.test(path)) {
      const content = files[path] ?? (await readFile(new URL(`.${path}`, root)))
      const type = { '.js': 'text/javascript', '.css': 'text/css' }[extname(path)] ?? 'text/html'
      return response
        .writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'max-age=600' })
        .end(content)
    }
    if (path.startsWith('/records/')) return answer(response, records.replyTo(request.method, path, body))
    if (path !== '/page' && path !== '/favicon.ico') received.push(`${request.method} ${request.url} ${body}`.trim())
    const reply = replies[path] ?? (path === '/favicon.ico' ? { status: 204 } : replies['*'])
    if (!reply || reply.fault === 'hang') held.push({ path, response })
    else answer(response, reply)
  }

  const server = createServer((request, response) =>
    handle(request, response).catch((error) => response.writeHead(500).end(error.message)),
  )
  await new Promise((listening) => server.listen(port, '127.0.0.1', listening))
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    /** What a browser posts to /control/result. */
    result: new Promise((resolve) => (onResult = resolve)),
    willReply: (path, reply) => controls.reply({ path, reply }),
    received: controls.received,
    release: controls.release,
    close() {
      server.closeAllConnections()
      return new Promise((closed) => server.close(closed))
    },
  }
}
