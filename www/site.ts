// Answers one request to the site.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { callApi } from './api.js'
import { OUTCOME_CHOICES, OUTCOME_HEADER } from './choices.js'
import { DEFAULT_VERSION, FILES, VERSIONS, type Reply } from './files.js'
import { errorPage, pageAt } from './pages.js'

const LARGEST_FORM = 100_000

const refusal = (status: number, title: string, message: string): Reply => ({
  status,
  body: errorPage(title, message).text,
})

/** Nothing if the form is too large. It is read to its end either way, so that the answer arrives. */
async function readForm(request: IncomingMessage): Promise<URLSearchParams | undefined> {
  let body = ''
  for await (const chunk of request.setEncoding('utf8')) if (body.length <= LARGEST_FORM) body += chunk
  return body.length > LARGEST_FORM ? undefined : new URLSearchParams(body)
}

async function replyTo(request: IncomingMessage, outcome: string): Promise<Reply> {
  const [path, query] = request.url!.split('?')
  const parameters = new URLSearchParams(query)
  const version = parameters.get('htmx') ?? DEFAULT_VERSION
  if (!VERSIONS.includes(version))
    return refusal(400, 'No such htmx', `The site has ${VERSIONS.join(', ')}, not ${version}.`)
  const form = await readForm(request)
  if (!form) return refusal(413, 'Too large', `A form may have ${LARGEST_FORM} characters.`)

  const reply =
    (await FILES.get(path)?.()) ??
    callApi(request.method!, { path, form, version, next: parameters.get('next') ?? '' }, outcome)
  if (reply) return reply
  // Last, since looking for a page reads the manual.
  const page = pageAt(path, version)
  return page ? { body: page.text } : refusal(404, 'Not found', `There is nothing at ${path}.`)
}

export async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [outcome] = OUTCOME_CHOICES.find(([value]) => value === request.headers[OUTCOME_HEADER]) ?? ['']
  if (outcome === 'network') return void response.destroy()
  // The browser gives up, and closes the connection.
  if (outcome === 'timeout') return

  const { status = 200, type = 'text/html; charset=utf-8', location, body } = await replyTo(request, outcome)
  if (location) response.setHeader('location', location)
  response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' })
  response.end(body)
}
