// The service worker, which stands in for a server. It answers htmx and the login page, and leaves all else to the host.
import { DEFAULT_VERSION, OUTCOME_HEADER, SIGN_IN_CHANNEL } from '../choices.js'
import { callApi } from './api.js'
import { afterSignIn, loginPage } from './login.js'

/** The little that is used of types which cannot stand beside those of the DOM. */
declare const self: {
  registration: { scope: string }
  clients: { claim(): void }
  skipWaiting(): void
  oninstall: () => void
  onmessage: () => void
  onfetch: (event: { request: Request; respondWith(response: Response | Promise<Response>): void }) => void
}

const { scope } = self.registration

async function answer(request: Request): Promise<Response> {
  const choice = request.headers.get(OUTCOME_HEADER) ?? ''
  if (choice === 'timeout') return new Promise(() => {})
  if (choice === 'network') return Response.error()
  const input = {
    path: new URL(request.url).pathname,
    form: new URLSearchParams(await request.text()),
    loginUrl: new URL('login', request.referrer).href,
    newId: crypto.randomUUID(),
    pageOf: async (id: string): Promise<string> => (await fetch(`${scope}try/${DEFAULT_VERSION}/${id}.html`)).text(),
  }
  return callApi(request.method, input, choice)
}

function login({ url, headers, referrer }: Request): Response {
  const query = new URL(url).searchParams
  const sitePath = new URL(scope).pathname
  // A page that swaps the login page in has no tab to close, so signing in leads back to that page.
  const next = headers.has('hx-request') ? new URL(referrer).pathname : (query.get('next') ?? '')
  if (!query.has('signed-in')) return loginPage(next, sitePath)
  new BroadcastChannel(SIGN_IN_CHANNEL).postMessage(true)
  return afterSignIn(next, sitePath)
}

self.oninstall = (): void => self.skipWaiting()
// After a forced reload a page starts without its worker, and asks for it.
self.onmessage = (): void => self.clients.claim()
self.onfetch = (event): void => {
  if (new URL(event.request.url).pathname.endsWith('/login')) event.respondWith(login(event.request))
  else if (event.request.headers.has('hx-request')) event.respondWith(answer(event.request))
}
