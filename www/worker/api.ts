// The application behind the examples.
import { EXPIRED_SESSION, STORED_HEADER, type Stored } from '../choices.js'
import { markup, type Html } from '../html.js'
import { respond } from './respond.js'

interface Input {
  path: string
  form: URLSearchParams
  loginUrl: string
  /** For a record that this request creates. */
  newId: string
  /** The markup of an example's own page. */
  pageOf(id: string): Promise<string>
}

interface Endpoint {
  route: RegExp
  /** The status when the user has not chosen one. */
  status(input: Input): number
  /** Bodies by status. Any other status gets a general one. */
  bodies(input: Input): Record<number, Html>
  /** What a success stores. */
  stores?(input: Input): Stored
}

const STATUS_TEXTS: Record<number, string> = {
  403: 'Forbidden',
  404: 'Not Found',
  409: 'Conflict',
  413: 'Content Too Large',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
}

const barePage = (title: string, message: Html | string): Html =>
  markup`<html><head><title>${title}</title></head><body><h1>${title}</h1><p id="message">${message}</p></body></html>`

const profileForm = (
  form: URLSearchParams,
  message: Html,
): Html => markup`<form hx-post="/profile" hx-swap="outerHTML" hx-clear-error="find .remark">
  <label>Nickname <input name="nickname" value="${form.get('nickname') ?? ''}"></label> <button id="save-profile">Save</button>${message}
</form>`

const choreRow = (url: string, name: string): Html => markup`<li>
  <label><input type="checkbox" name="done" hx-put="${url}" hx-swap="none"> ${name}</label>
  <button hx-delete="${url}" hx-target="closest li" hx-swap="delete">Delete</button></li>`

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
    route: /^POST \/invitations$/,
    status: ({ form }) => (/^[^@\s]+@[^@\s]+$/.test(form.get('email') ?? '') ? 200 : 422),
    bodies: ({ form }) => ({
      200: markup`Invited ${form.get('email') ?? ''}.`,
      422: markup`“${form.get('email') ?? ''}” is not an email address.`,
    }),
  },
  { route: /^GET \/report$/, status: () => 200, bodies: () => ({ 200: markup`Sales are up by 12%.` }) },
  { route: /^GET \/orders$/, status: () => 200, bodies: () => ({ 200: markup`3 orders are on their way.` }) },
  { route: /^GET \/statistics$/, status: () => 200, bodies: () => ({ 200: markup`41 visits today.` }) },
  { route: /^POST \/notes$/, status: () => 200, bodies: () => ({ 200: markup`Saved.` }) },
  { route: /^POST \/coupons$/, status: () => 200, bodies: () => ({ 200: markup`You save 10%.` }) },
  {
    route: /^POST \/profile$/,
    status: ({ form }) => ((form.get('nickname') ?? '').length < 3 ? 422 : 200),
    bodies: ({ form }) => ({
      200: profileForm(form, markup`<p class="remark" role="status">Saved.</p>`),
      422: profileForm(form, markup`<p class="remark" role="alert">A nickname has three letters or more.</p>`),
    }),
  },
  { route: /^POST \/tasks\/\d$/, status: () => 204, bodies: () => ({}) },
  { route: /^GET \/weather$/, status: () => 200, bodies: () => ({ 200: markup`Sunny, 21 °C.` }) },
  { route: /^GET \/news$/, status: () => 200, bodies: () => ({ 200: markup`<li>The ferry runs again.</li>` }) },
  {
    route: /^POST \/chores$/,
    status: () => 200,
    bodies: ({ form, newId }) => ({ 200: choreRow(`/chores/${newId}`, form.get('name') ?? '') }),
    stores: ({ form, newId }) => ({ url: `/chores/${newId}`, name: form.get('name') ?? '' }),
  },
  {
    route: /^PUT \/chores\//,
    status: () => 204,
    bodies: () => ({}),
    stores: ({ path, form }) => ({ url: path, isDone: form.has('done') }),
  },
  {
    route: /^DELETE \/chores\//,
    status: () => 200,
    bodies: () => ({}),
    stores: ({ path }) => ({ url: path, isDeleted: true }),
  },
  {
    route: /^POST \/rooms$/,
    status: () => 200,
    bodies: ({ form }) => ({ 200: markup`${form.get('room') ?? ''} is booked.` }),
  },
  { route: /^GET \/cart\/rows$/, status: () => 200, bodies: () => ({ 200: markup`Two teas and a scone.` }) },
  { route: /^GET \/prices$/, status: () => 200, bodies: () => ({ 200: markup`Tea is 3 euros.` }) },
  { route: /^POST \/(vote|likes|share)$/, status: () => 200, bodies: () => ({ 200: markup`Thank you.` }) },
  { route: /^POST \/logout$/, status: () => 302, bodies: () => ({}) },
  {
    route: /^POST \/publish$/,
    status: () => 200,
    bodies: () => ({ 200: markup`Published.`, 409: markup`Someone else has changed this article.` }),
  },
  { route: /^POST \/draft$/, status: () => 204, bodies: () => ({}) },
  {
    route: /^DELETE \/invoices\/\d+$/,
    status: () => 200,
    bodies: () => ({ 200: markup``, 409: markup`That invoice is paid, so it cannot be deleted.` }),
  },
  {
    route: /^GET \/articles\/\w+$/,
    status: ({ path }) => (path.endsWith('/welcome') ? 200 : 404),
    bodies: () => ({ 404: barePage('Not Found', 'That article has been withdrawn.') }),
  },
]

const errorPage = (status: number, message: Html | string): Response =>
  respond(status, barePage(`${status} ${STATUS_TEXTS[status]}`, message).text)

const toLogin = ({ path, loginUrl }: Input): Response => Response.redirect(`${loginUrl}?next=${path}`)

/** What a framework or a proxy sends in the application's place, by the user's choice. */
const INTERCEPTIONS: Record<string, (input: Input) => Response> = {
  [EXPIRED_SESSION]: toLogin,
  '422-json': () => respond(422, JSON.stringify({ detail: 'That code has expired.' }), 'application/json'),
  '422-empty': () => respond(422, ''),
  '403': () => errorPage(403, 'CSRF verification failed.'),
  '413': () => errorPage(413, 'The proxy takes no request this large.'),
  '429': () => errorPage(429, 'The proxy has had enough for now.'),
  '502': () => errorPage(502, 'The proxy got no answer.'),
  '500-debug': () => errorPage(500, markup`<code>ZeroDivisionError at views.py, line 12: return total / days</code>`),
}

export async function callApi(method: string, input: Input, choice: string): Promise<Response> {
  const endpoint = ENDPOINTS.find(({ route }) => route.test(`${method} ${input.path}`))
  if (!endpoint) return errorPage(404, 'The examples have no such URL.')
  if (Object.hasOwn(INTERCEPTIONS, choice)) return INTERCEPTIONS[choice](input)
  const status = Number(choice) || endpoint.status(input)
  // Whichever success is chosen, logging out ends at the login page.
  if (status < 400 && endpoint.status(input) === 302) return toLogin(input)
  // The good link of the boosted example leads to the same page under another heading.
  if (status === 200 && input.path.startsWith('/articles/'))
    return respond(200, (await input.pageOf('show-a-404-from-a-boosted-link')).replace('<h1>Articles', '<h1>Welcome'))
  const general = status < 400 ? markup`` : markup`The server said ${status} ${STATUS_TEXTS[status]}.`
  const response = respond(status, (endpoint.bodies(input)[status] ?? general).text)
  const stored = status < 400 && endpoint.stores?.(input)
  if (stored) response.headers.set(STORED_HEADER, encodeURIComponent(JSON.stringify(stored)))
  return response
}
