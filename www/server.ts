// `npm start`, which builds the site and serves its files.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import sirv from 'sirv'

function stop(message: string): never {
  console.error(message)
  process.exit(1)
}

const port = process.env.PORT || '3000'
if (!/^\d+$/.test(port) || Number(port) > 65535) stop(`PORT must be a number from 0 to 65535, not "${port}".`)

const { OUT } = await import('./build.js')
// With `dev` it reads each file afresh, so that a new build shows at once.
const serveFile = sirv(OUT, { dev: true })
const server = createServer((request, response) => {
  const notFound = (): void =>
    void response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' }).end(readFileSync(`${OUT}/404.html`))
  // sirv would answer /docs/guide/ with the guide, whose relative URLs would then lead nowhere.
  const endsInSlash = /^\/[^?]*\/(\?|$)/.test(request.url!)
  if (endsInSlash) notFound()
  else serveFile(request, response, notFound)
})
server.on('error', ({ message }) => stop(`Cannot serve on port ${port} (${message}). Set PORT to another.`))
server.listen(Number(port), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`),
)
