import { textOf } from '../htmx/options.js'
import { pageUrlOf } from '../lookup/url.js'
import type { Exchange } from './exchange.js'
import type { Problem } from './problem.js'

/**
 * Browsers follow a 302 silently, so an expired session arrives as the login page. A malformed option is returned as a
 * problem.
 */
export function checkSession({ core, requestUrl, responseUrl }: Exchange): {
  isExpired?: boolean
  problems: Problem[]
} {
  const login = textOf(core.htmx.config.responseTargetLoginUrl)
  // ASP.NET and IIS take a path in any letter case.
  const isLogin = (url: string): boolean => pageUrlOf(url).toLowerCase() === pageUrlOf(login).toLowerCase()
  try {
    const isExpired = !!login && !!responseUrl && isLogin(responseUrl) && !isLogin(requestUrl)
    return { isExpired, problems: [] }
  } catch (error) {
    return { problems: [{ rule: { attribute: 'responseTargetLoginUrl', value: login }, error: error as Error }] }
  }
}
