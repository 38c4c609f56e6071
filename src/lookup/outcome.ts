/** How a request ended: with an HTTP status, a failed connection or a timeout. */
export type Outcome = number | Failure

/** An outcome that has no response. */
export type Failure = 'network' | 'timeout'

export const isFailure = (outcome: Outcome): outcome is Failure => typeof outcome === 'string'

export const isError = (outcome: Outcome): boolean => isFailure(outcome) || (outcome >= 400 && outcome < 600)

/** The patterns that match an outcome, the strongest first. A `wildcard` replaces the built-in `*` and `x`. */
export function patternsFor(outcome: Outcome, wildcard?: string): string[] {
  if (isFailure(outcome)) return [outcome, 'network', 'error']

  const status = `${outcome}`
  const tens = status.slice(0, 2)
  const hundreds = status[0]
  const patterns = wildcard
    ? [status, tens + wildcard, hundreds + wildcard.repeat(2)]
    : [status, tens + '*', tens + 'x', hundreds + '*', hundreds + 'x', hundreds + '**', hundreds + 'xx']
  if (outcome !== 200) patterns.push(...(wildcard ? [wildcard.repeat(3)] : ['*', 'x', '***', 'xxx']))
  if (isError(outcome)) patterns.push('error')
  return patterns
}
