// `npm start`
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { answer } from './site.js'

function stop(message: string): never {
  console.error(message)
  process.exit(1)
}

const port = process.env.PORT || '3000'
if (!/^\d+$/.test(port) || Number(port) > 65535) stop(`PORT must be a number from 0 to 65535, not "${port}".`)

const server = createServer((request, response) =>
  answer(request, response).catch((error: unknown) => {
    console.error(error)
    response.writeHead(500, { 'content-type': 'text/plain' }).end('The site failed. Its console says why.')
  }),
)
server.on('error', ({ message }) => stop(`Cannot serve on port ${port} (${message}). Set PORT to another.`))
server.listen(Number(port), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`),
)
