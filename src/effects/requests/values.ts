// Reads and writes a request's values. htmx 1.9 keeps them in an object and later versions in a `FormData`. A listener
// or an extension may turn them into a string.
import { parseJson } from '../../plan/json.js'

export type Entry = [name: string, value: unknown]

/** The name under which a string that is not a JSON object counts as one value. */
export const WHOLE_BODY = ''

const isList = (values: unknown): values is FormData => values instanceof FormData || values instanceof URLSearchParams

/** Also true for an object from another frame, and for the proxies of Alpine and Vue. */
const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)

/**
 * The page may reuse its object for another record before a retry. An instance of a class, such as a date, is kept as
 * it is, because a copy would lose its `toString` and `toJSON`.
 */
export function copyValues<Value>(values: Value): Value {
  if (values instanceof FormData) return withEntries(new FormData(), entriesOf(values)) as Value
  if (Array.isArray(values)) return values.map(copyValues) as Value
  return isPlainObject(values) ? (Object.fromEntries(entriesOf(values)) as Value) : values
}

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
