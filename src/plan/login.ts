import { isSamePage } from '../lookup/address.js'
import { textOf } from '../setup/options.js'
import type { Exchange } from './exchange.js'

/** Browsers follow a 302 unseen, so an expired session arrives as the login page. Throws if the option is malformed. */
export function isExpiredSession({ core, requestUrl, responseUrl }: Exchange): boolean {
  const login = textOf(core.config.responseTargetLoginUrl)
  return !!login && !!responseUrl && isSamePage(responseUrl, login) && !isSamePage(requestUrl, login)
}
