// Browsers follow a 302 silently, so an expired session arrives as a 200 that holds the login page.
import { namesRequest } from '../aspects/redirect.js'
import { textOption } from '../htmx/options.js'
import { fieldsReadBy } from '../lookup/request-markup.js'
import { pageUrlOf } from '../lookup/url.js'
import type { Exchange } from './exchange.js'
import { matchingRulesFor } from './matching-rules.js'
import { inParsedBody, selectionOf } from './parsed-body.js'
import { replacesContent } from './swap-style.js'
import { isWholePage } from './whole-page.js'

/** How we know the login page: by `responseTargetLoginUrl`, by the return URL in its query, or by its password field. */
export type LoginSign = 'option' | 'return URL' | 'password'

const PASSWORD_FIELD = /<input\s[^<>]*\btype\s*=\s*["']?password/i

/** ASP.NET and IIS take a path in any letter case. */
const isSamePage = (one: string, other: string): boolean =>
  pageUrlOf(one).toLowerCase() === pageUrlOf(other).toLowerCase()

function hasRuleForLogin(exchange: Exchange): boolean {
  const { fallback, redirect } = matchingRulesFor({ ...exchange, outcome: 401 })
  return [fallback, redirect].some((rules) => rules && rules[0].value !== 'none')
}

function asksForPassword(exchange: Exchange): boolean {
  const { core, text } = exchange
  if (!PASSWORD_FIELD.test(text) || !isWholePage(text)) return false
  const select = selectionOf(exchange, matchingRulesFor(exchange).select?.[0].value)
  return !select || !inParsedBody(core, text, (fragment) => fragment.querySelector(select))
}

/** Throws if `responseTargetLoginUrl` is malformed. */
export function loginSignOf(exchange: Exchange): LoginSign | undefined {
  const { core, requestUrl, responseUrl, isRedirected, usualTarget } = exchange
  const login = textOption(core.htmx.config.responseTargetLoginUrl)
  if (!responseUrl) return
  if (login) return isSamePage(responseUrl, login) && !isSamePage(requestUrl, login) ? 'option' : undefined

  if (!isRedirected || isSamePage(responseUrl, location.href) || isSamePage(responseUrl, requestUrl)) return
  // A login page that replaces the whole page is just what the user needs.
  const replacesPage = usualTarget === document.body && replacesContent(exchange.usualSwapStyle())
  if (replacesPage || !hasRuleForLogin(exchange)) return
  if (namesRequest(exchange)) return 'return URL'
  if (asksForPassword(exchange)) return 'password'
}

/** A sign-up or a password reset ends at the login page on purpose. */
export const isSignUp = (exchange: Exchange): boolean =>
  !namesRequest(exchange) &&
  fieldsReadBy(exchange).some(({ type, name }) => type === 'password' && exchange.sends(name))
