/** How a request ended: with an HTTP status, a failed connection or a timeout. */
export type Outcome = number | Failure

/** An outcome that has no response. */
export type Failure = 'network' | 'timeout'

export const isFailure = (outcome: Outcome): outcome is Failure => typeof outcome === 'string'

export const isError = (outcome: Outcome): boolean => isFailure(outcome) || (outcome >= 400 && outcome < 600)

/** The patterns that match an outcome, the strongest first. A `wildcard` replaces the built-in `*` and `x`. */
export function patternsFor(outcome: Outcome, wildcard?: string): string[] {
  if (isFailure(outcome)) return [outcome, 'network', 'error']

  const [a, b, c] = `${outcome}`
  const ranges = wildcard
    ? [a + b + wildcard, a + wildcard.repeat(2)]
    : [a + b + '*', a + b + 'x', a + '*', a + 'x', a + '**', a + 'xx']
  const catchAlls = wildcard ? [wildcard.repeat(3)] : ['*', 'x', '***', 'xxx']
  return [a + b + c, ...ranges, ...(outcome === 200 ? [] : catchAlls), ...(isError(outcome) ? ['error'] : [])]
}
