// The values that `hx-response-text` can show. Its type, the editor data and the debug check all derive from here.
import { isConnectionFailure, type Outcome } from '../lookup/outcome.js'

export interface ReadableResponse {
  outcome: Outcome
  /** The body, if its `Content-Type` is `text/plain` or missing. */
  plainText(): string | undefined
  headers(): Headers
  json(): unknown
}

interface Row {
  /** For a name that ends in a dot: what follows the dot. `read` gets that as `rest`. */
  takes?: string
  read(response: ReadableResponse, rest: string): unknown
}

/** Only what the server sent counts, and not what every object or string has, such as `length`. */
const propertyOf = (value: unknown, key: string): unknown =>
  typeof value === 'object' && value && Object.keys(value).includes(key) ? value[key as keyof object] : undefined

// Editors show each row's comment, and offer its `@example` after the dot.
const ROWS = {
  /** The HTTP status. */
  status: { read: ({ outcome }): unknown => (isConnectionFailure(outcome) ? undefined : outcome) },
  /** The body, if its `Content-Type` is `text/plain` or missing. */
  text: { read: (response): unknown => response.plainText() },
  /** In a message: how many changes are not saved. */
  unsaved: { read: (): void => {} },
  /**
   * A response header. Any name may follow `header.`.
   * @example x-request-id
   */
  'header.': {
    takes: 'name',
    // `Headers.get` would throw on a malformed name.
    read: (response, name): unknown => new Map(response.headers()).get(name.toLowerCase()),
  },
  /**
   * A field of a JSON body. Any path may follow `json.`.
   * @example detail
   */
  'json.': { takes: 'path', read: (response, path): unknown => path.split('.').reduce(propertyOf, response.json()) },
} satisfies Record<string, Row>

type WithRest<Name> = Name extends `${string}.` ? `${Name}${string}` : Name

/** What `hx-response-text` takes. */
export type ResponseValue = WithRest<keyof typeof ROWS>

export const RESPONSE_VALUES: Record<string, Row> = ROWS

/** The name of the row for a value of the attribute, such as `json.` for `json.detail`. */
export const responseValueNameOf = (value: string): string | undefined =>
  Object.keys(ROWS).find((name) => (name.endsWith('.') ? value.startsWith(name) && value !== name : value === name))

export function readResponseValue(response: ReadableResponse, value: string): unknown {
  const name = responseValueNameOf(value)
  return name && RESPONSE_VALUES[name].read(response, value.slice(name.length))
}
