/** How a request ended: with an HTTP status, a failed connection or a timeout. */
export type Outcome = number | ConnectionFailure

/** An outcome that has no response. */
export type ConnectionFailure = 'network' | 'timeout'

export const isConnectionFailure = (outcome: Outcome): outcome is ConnectionFailure => typeof outcome === 'string'

export const isErrorStatus = (status: number): boolean => status >= 400 && status < 600

export const isError = (outcome: Outcome): boolean => isConnectionFailure(outcome) || isErrorStatus(outcome)

/** The patterns that match a status, the strongest first. A `wildcard` replaces the built-in `*` and `x`. */
export function patternsForStatus(code: number, wildcard: string): string[] {
  const status = `${code}`
  const tens = status.slice(0, 2)
  const hundreds = status[0]
  const patterns = wildcard
    ? [status, tens + wildcard, hundreds + wildcard.repeat(2)]
    : [status, tens + '*', tens + 'x', hundreds + '*', hundreds + 'x', hundreds + '**', hundreds + 'xx']
  if (code !== 200) patterns.push(...(wildcard ? [wildcard.repeat(3)] : ['*', 'x', '***', 'xxx']))
  if (isErrorStatus(code)) patterns.push('error')
  return patterns
}

/** A timeout matches all three. A failed connection matches the last two. */
export const CONNECTION_PATTERNS = ['timeout', 'network', 'error']

export const patternsFor = (outcome: Outcome, wildcard: string): string[] =>
  isConnectionFailure(outcome)
    ? CONNECTION_PATTERNS.slice(CONNECTION_PATTERNS.indexOf(outcome))
    : patternsForStatus(outcome, wildcard)
