// The application behind the examples.
import { STATUS_CODES } from 'node:http'
import { markup, type Html } from './html.js'
import { articlePage } from './stage.js'
import type { Reply } from './files.js'

interface Input {
  path: string
  form: URLSearchParams
  /** The htmx version of the page that asks. */
  version: string
}

interface Endpoint {
  route: RegExp
  /** The status when the visitor has not chosen one. */
  status(input: Input): number
  /** Bodies by status. Any other status gets a general one. */
  bodies(input: Input): Record<number, Html>
}

const errorPage = (title: string, message: Html | string): Html =>
  markup`<html><head><title>${title}</title></head><body><h1>${title}</h1><p id="message">${message}</p></body></html>`

const ENDPOINTS: Endpoint[] = [
  {
    route: /^POST \/parcels$/,
    status({ form }: Input): number {
      const number = form.get('number') ?? ''
      if (!/^\d{4}$/.test(number)) return 422
      return { '1234': 200, '5000': 500 }[number] ?? 404
    },
    bodies: ({ form }) => ({
      200: markup`Parcel ${form.get('number') ?? ''} is out for delivery.`,
      404: markup`We have no parcel ${form.get('number') ?? ''}.`,
      422: markup`“${form.get('number') ?? ''}” is not four digits.`,
    }),
  },
  {
    route: /^POST \/signup$/,
    status: ({ form }) => (/^[^@\s]+@[^@\s]+$/.test(form.get('email') ?? '') ? 200 : 422),
    bodies: ({ form }) => ({
      200: markup`Welcome, ${form.get('email') ?? ''}.`,
      422: markup`“${form.get('email') ?? ''}” is not an email address.`,
    }),
  },
  { route: /^GET \/report$/, status: () => 200, bodies: () => ({ 200: markup`Sales are up by 12%.` }) },
  { route: /^GET \/orders$/, status: () => 200, bodies: () => ({ 200: markup`3 orders are on their way.` }) },
  { route: /^POST \/draft$/, status: () => 204, bodies: () => ({}) },
  {
    route: /^DELETE \/invoices\/\d+$/,
    status: () => 200,
    bodies: () => ({ 200: markup``, 409: markup`That invoice is paid, so it cannot be deleted.` }),
  },
  {
    route: /^GET \/articles\/\w+$/,
    status: ({ path }) => (path.endsWith('/welcome') ? 200 : 404),
    bodies: ({ version }) => ({
      200: articlePage('Welcome', version),
      404: errorPage('Not Found', 'That article has been withdrawn.'),
    }),
  },
]

function generalBody(status: number): Html {
  if (status === 502) return errorPage('502 Bad Gateway', 'The proxy got no answer.')
  return status < 400 ? markup`` : markup`The server said ${status} ${STATUS_CODES[status] ?? ''}.`
}

/** Nothing if no endpoint has this method and path. */
export function callApi(method: string, input: Input, chosenStatus?: number): Reply | undefined {
  const endpoint = ENDPOINTS.find(({ route }) => route.test(`${method} ${input.path}`))
  if (!endpoint) return
  const status = chosenStatus ?? endpoint.status(input)
  return { status, body: (endpoint.bodies(input)[status] ?? generalBody(status)).text }
}
