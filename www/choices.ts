/** The request header that tells the server how to answer. Without it the server goes by the input. */
export const OUTCOME_HEADER = 'x-outcome'

/** How long the examples wait for a response. */
export const TIMEOUT_MILLISECONDS = 1500

export const OUTCOME_CHOICES: [value: string, label: string][] = [
  ['', 'As it sees fit'],
  ['200', '200 OK'],
  ['204', '204 No Content'],
  ['403', '403 Forbidden'],
  ['404', '404 Not Found'],
  ['409', '409 Conflict'],
  ['422', '422 Unprocessable'],
  ['500', '500 Server Error'],
  ['502', "502, a proxy's page"],
  ['network', 'Drops the connection'],
  ['timeout', 'Never (a timeout)'],
]
