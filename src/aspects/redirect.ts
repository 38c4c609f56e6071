import { isSamePage } from '../lookup/address.js'
import { BrokenRule } from '../lookup/broken-rule.js'
import type { Rule } from '../lookup/rules.js'
import type { Scope } from '../lookup/selectors.js'

/** Nothing if there is nowhere to go: a failure has no address, and a login page must not reload itself for ever. */
export function findAddress({ value }: Rule, { responseUrl }: Scope): string | undefined {
  const address = value === 'true' ? responseUrl : value
  if (!address) return
  const { protocol, href } = new URL(address, document.baseURI)
  if (protocol !== 'http:' && protocol !== 'https:') throw new BrokenRule('not an http or https address')
  return isSamePage(href, location.href) ? undefined : href
}

export function leaveFor(address: string): void {
  location.href = address
}
