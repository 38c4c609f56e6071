import { pageUrlOf, urlOf } from '../lookup/url.js'
import { BrokenRule } from '../lookup/broken-rule.js'
import type { Rule } from '../lookup/rules.js'
import type { Scope } from '../lookup/selectors.js'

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

/**
 * A server puts the request's URL in the login URL, as in `?next=/cart/rows`. That is a fragment's URL, so the page's
 * URL replaces it.
 */
function withReturnUrl(url: string, { requestUrl, navigation }: Scope): string {
  const { host, pathname, search } = urlOf(requestUrl!)
  // Behind a proxy a server may get the scheme wrong, and some leave out the query.
  const ownForms = [pathname + search, pathname].flatMap((path) => [path, `//${host}${path}`]).map(decoded)
  const { origin, href } = location
  const page = navigation ? origin + pathname + search + (navigation.anchor ? `#${navigation.anchor}` : '') : href

  // `URLSearchParams` would encode the other values again, which breaks a signed URL.
  return url.replace(/([?&][^=&]*=)([^&]*)/g, (pair, name: string, written: string) => {
    const value = decoded(written)
    if (!ownForms.includes(decoded(value).replace(/^https?:/, ''))) return pair
    return name + encodeURIComponent(value.startsWith('/') ? page.slice(origin.length) : page)
  })
}

/** Unlike `decodeURIComponent`, this never throws. */
const decoded = (text: string): string => new URLSearchParams(`=${text.replaceAll('&', '%26')}`).get('')!
