// Reads, compares and writes a request's values. htmx 1.9 keeps them in an object and later versions in a `FormData`. A
// listener or an extension may turn them into a string.
import { parseJson } from '../plan/body-type.js'

export type Entry = [name: string, value: unknown]

/** The name under which a string that is not a JSON object counts as one value. */
export const WHOLE_BODY = ''

const isList = (values: unknown): values is FormData => values instanceof FormData || values instanceof URLSearchParams

/** Also true for an object from another frame, and for the proxies of Alpine and Vue. */
const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)

/** The page may reuse its object for another record before a retry. */
export function copyValues<Value>(values: Value): Value {
  if (values instanceof FormData) return withEntries(new FormData(), entriesOf(values)) as Value
  if (Array.isArray(values)) return values.map(copyValues) as Value
  return isPlainObject(values) ? (Object.fromEntries(entriesOf(values)) as Value) : values
}

/** htmx 1.9 turns a date or the like into text only as it sends it, and the page may change that object later. */
function frozen(value: unknown): unknown {
  const json = (value as Partial<Date> | null)?.toJSON?.()
  const text = json && `${value}`
  return json ? { toString: () => text, toJSON: () => json } : value
}

export const frozenEntriesOf = (values: unknown): Entry[] =>
  entriesOf(values).map(([name, value]) => [name, frozen(value)])

export function entriesOf(values: unknown): Entry[] {
  if (isList(values)) return [...values.entries()]
  if (typeof values !== 'string') return Object.entries(values ?? {}).map(([name, value]) => [name, copyValues(value)])
  const json = parseJson(values)
  return isPlainObject(json) ? Object.entries(json) : [[WHOLE_BODY, values]]
}

/** Returns the values with these entries in place of their own. Any but a string are changed in place. */
export function withEntries(values: unknown, entries: Entry[]): unknown {
  if (isList(values)) {
    for (const name of new Set(values.keys())) values.delete(name)
    for (const [name, value] of entries) values.append(name, value as string)
    return values
  }
  const object = Object.fromEntries(entries)
  if (!isPlainObject(values))
    return typeof values === 'string' ? (object[WHOLE_BODY] ?? JSON.stringify(object)) : values
  for (const name of Object.keys(values)) delete values[name]
  return Object.assign(values, object)
}

export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join()
  // For a file input with no file, `FormData` makes up a file without a name.
  if (value instanceof File) return value.name && value.name + value.size
  return typeof value === 'object' ? JSON.stringify(value) : `${value}`
}

/** A new CSRF token or captcha is often what lets a retry succeed. Others, such as `invite_token`, name a record. */
export const isToken = (name: string): boolean =>
  /csrf|xsrf|captcha|turnstile|(^|\[)_token|authenticity_token|verificationtoken|_wpnonce|_ajax_nonce/i.test(name)

/** Each value with its name, sorted, and without the tokens. */
export const sortedPairsOf = (entries: Entry[]): string[] =>
  entries
    .filter(([name]) => !isToken(name))
    .flatMap(([name, values]) => [values].flat().map((value) => `${name}=${textOf(value)}`))
    .sort()

/** The first entries in their order, with the current value of each name that takes it. */
export function mergeEntries(first: Entry[], now: Entry[], takesCurrent: (name: string) => boolean): Entry[] {
  const current = now.filter(([name]) => takesCurrent(name))
  const merged = first.flatMap((entry) => {
    if (!takesCurrent(entry[0])) return [entry]
    const index = current.findIndex(([name]) => name === entry[0])
    return index < 0 ? [] : current.splice(index, 1)
  })
  return [...merged, ...current]
}
