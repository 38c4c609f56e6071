import { pageUrlOf, urlOf } from '../lookup/url.js'
import { BrokenRule } from '../lookup/broken-rule.js'
import type { Rule } from '../lookup/rules.js'
import type { Scope } from '../lookup/selectors.js'

/** Nothing if there is nowhere to go: a failure has no address, and a login page must not reload itself for ever. */
export function findRedirectUrl({ value }: Rule, scope: Scope): string | undefined {
  const url = value === 'true' ? scope.responseUrl && withReturnUrl(scope.responseUrl, scope) : value
  if (!url) return
  const { protocol, href } = urlOf(url)
  if (protocol !== 'http:' && protocol !== 'https:') throw new BrokenRule('not an http or https address')
  return pageUrlOf(href) === pageUrlOf(location.href) ? undefined : href
}

/** A login page gets the request as its way back, as in `?next=/cart/rows`, and that is the address of a fragment. */
function withReturnUrl(url: string, { requestUrl, navigation }: Scope): string {
  const { host, pathname, search } = urlOf(requestUrl!)
  // Behind a proxy a server may get the scheme wrong, and some leave out the query.
  const ownForms = [pathname + search, pathname].flatMap((path) => [path, `//${host}${path}`]).map(decoded)
  const { origin, href } = location
  const page = navigation ? origin + pathname + search + (navigation.anchor ? `#${navigation.anchor}` : '') : href

  // Not by URLSearchParams, which would write the other values anew and so break a signed address.
  return url.replace(/([?&][^=&]*=)([^&]*)/g, (pair, name: string, written: string) => {
    const value = decoded(written)
    if (!ownForms.includes(decoded(value).replace(/^https?:/, ''))) return pair
    return name + encodeURIComponent(value.startsWith('/') ? page.slice(origin.length) : page)
  })
}

/** Unlike `decodeURIComponent`, this takes any text. */
const decoded = (text: string): string => new URLSearchParams(`=${text.replaceAll('&', '%26')}`).get('')!
