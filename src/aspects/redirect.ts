import { BrokenRule, type Rule } from '../lookup/rules.js'
import type { Scope } from '../lookup/selectors.js'
import { pageUrlOf, urlOf } from '../lookup/url.js'

/**
 * Returns nothing after a failed connection under `true`, and for the page's own path, so that a login page cannot
 * loop.
 */
export function findRedirectUrl({ value }: Rule, scope: Scope): string | undefined {
  const url = value === 'true' ? scope.responseUrl && withReturnUrl(scope.responseUrl, scope) : value
  if (!url) return
  const { protocol, href } = urlOf(url)
  if (protocol !== 'http:' && protocol !== 'https:') throw new BrokenRule('not an http or https address')
  return pageUrlOf(href) === pageUrlOf(location.href) ? undefined : href
}

const QUERY_VALUE = /([?&][^=&]*=)([^&]*)/g

/** Whether a value in a query is the request's own URL, as a path or in full. */
function isRequestUrl(written: string, { requestUrl }: Scope): boolean {
  const { host, pathname, search } = urlOf(requestUrl!)
  // Behind a proxy a server may get the scheme wrong, and some leave out the query.
  const ownForms = [pathname + search, pathname].flatMap((path) => [path, `//${host}${path}`]).map(decoded)
  return ownForms.includes(decoded(decoded(written)).replace(/^https?:/, ''))
}

/** Whether the response's URL names the request as the way back, as in `/login?next=/cart/rows`. */
export const namesRequest = (scope: Scope): boolean =>
  [...scope.responseUrl!.matchAll(QUERY_VALUE)].some(([, , written]) => isRequestUrl(written, scope))

/** The request's URL is only a fragment's, so the page's URL takes its place as the way back. */
function withReturnUrl(url: string, scope: Scope): string {
  const { requestUrl, navigation } = scope
  const { pathname, search } = urlOf(requestUrl!)
  const { origin, href } = location
  const page = navigation ? origin + pathname + search + (navigation.anchor ? `#${navigation.anchor}` : '') : href

  // `URLSearchParams` would encode the other values again, which breaks a signed URL.
  return url.replace(QUERY_VALUE, (pair, name: string, written: string) => {
    if (!isRequestUrl(written, scope)) return pair
    return name + encodeURIComponent(decoded(written).startsWith('/') ? page.slice(origin.length) : page)
  })
}

/** Unlike `decodeURIComponent`, this never throws. */
const decoded = (text: string): string => new URLSearchParams(`=${text.replaceAll('&', '%26')}`).get('')!
