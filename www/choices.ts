/** The request header that tells the service worker how to answer. Without it the worker goes by the input. */
export const OUTCOME_HEADER = 'x-outcome'

/** The response header in which the service worker reports what it has stored. It keeps no state itself. */
export const STORED_HEADER = 'x-stored'

/** What has changed about the chore at a URL. */
export interface Stored {
  url: string
  name?: string
  isDone?: boolean
  isDeleted?: boolean
}

/** The channel on which the service worker tells every tab that the user has signed in. */
export const SIGN_IN_CHANNEL = 'signed-in'

export const DEFAULT_VERSION = '2.0.11'

export const EXPIRED_SESSION = '401-expired'

export const OUTCOME_CHOICES: [value: string, label: string][] = [
  ['', 'As it sees fit'],
  ['200', '200 OK'],
  ['204', '204 No Content'],
  ['404', '404 Not Found'],
  ['409', '409 Conflict'],
  ['422', '422 Unprocessable'],
  ['500', '500 Server Error'],
  ['422-json', '422 as JSON'],
  ['422-empty', '422 with no body'],
  [EXPIRED_SESSION, 'An expired session'],
  ['403', '403, a CSRF page'],
  ['413', "413, a proxy's page"],
  ['429', "429, a proxy's page"],
  ['502', "502, a proxy's page"],
  ['500-debug', '500, a debug page'],
  ['network', 'Drops the connection'],
  ['timeout', 'Never'],
]
