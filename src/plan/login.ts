import { textOf } from '../htmx/options.js'
import { isSamePage } from '../lookup/address.js'
import type { Exchange } from './exchange.js'
import type { Problem } from './problem.js'

/** Browsers follow a 302 unseen, so an expired session arrives as the login page. A malformed option is a problem. */
export function checkSession({ core, requestUrl, responseUrl }: Exchange): {
  isExpired?: boolean
  problems: Problem[]
} {
  const login = textOf(core.htmx.config.responseTargetLoginUrl)
  try {
    const isExpired = !!login && !!responseUrl && isSamePage(responseUrl, login) && !isSamePage(requestUrl, login)
    return { isExpired, problems: [] }
  } catch (error) {
    return { problems: [{ rule: { attribute: 'responseTargetLoginUrl', value: login }, error: error as Error }] }
  }
}
