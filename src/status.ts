/** How a request ended: with an HTTP status, a failed connection or a timeout. */
export type Outcome = number | Failure

/** An outcome that has no response. */
export type Failure = 'network' | 'timeout'

export const isFailure = (outcome: Outcome): outcome is Failure => typeof outcome === 'string'

/** The patterns that match an outcome, the strongest first. A `wildcard` that is no string leaves the built-in ones. */
export const patternsFor = (outcome: Outcome, wildcard: unknown): string[] => {
  if (isFailure(outcome)) return [outcome, 'network', 'error']

  const [a, b, c] = `${outcome}`
  const mark = (wildcard as { toLowerCase?(): string } | undefined)?.toLowerCase?.()
  const patterns = mark
    ? [a + b + c, a + b + mark, a + mark + mark, mark + mark + mark]
    : [a + b + c, a + b + '*', a + b + 'x', a + '*', a + 'x', a + '**', a + 'xx', '*', 'x', '***', 'xxx']
  if (outcome >= 400 && outcome < 600) patterns.push('error')
  // A catch-all never takes a 200.
  return patterns.filter((pattern) => outcome !== 200 || pattern[0] === a)
}
