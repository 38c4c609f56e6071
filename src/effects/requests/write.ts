// What a POST, PUT, PATCH or DELETE sent, as plain data.
import { addToGroup } from '../../lookup/groups.js'
import { resolved } from '../../lookup/url.js'
import { entriesOf, type Entry } from './values.js'

export interface Write {
  /** The method and the final URL, without the values. */
  readonly url: string
  /** The values, in the order in which htmx sends them. */
  readonly entries: Entry[]
  /** The same values as text, by name. Tokens are left out. */
  readonly texts: Map<string, string[]>
  /** By `Date.now()`. */
  readonly time: number
}

/** A new token is often what lets a retry succeed, so a retry always sends the current one. */
export const isToken = (name: string): boolean => /csrf|xsrf|captcha|turnstile|(token|nonce)\]?$/i.test(name)

export function textOf(value: unknown): string {
  // For a file input with no file, `FormData` makes up a file without a name.
  if (value instanceof File) return value.name && `${value.name} ${value.size}`
  return typeof value === 'object' ? JSON.stringify(value) : `${value}`
}

export function textsOf(entries: Entry[]): Write['texts'] {
  const texts: Write['texts'] = new Map()
  for (const [name, values] of entries) {
    if (!isToken(name)) for (const value of [values].flat()) addToGroup(texts, name, textOf(value))
  }
  return texts
}

export function writeOf(method: string, url: string, values: unknown): Write {
  const entries = entriesOf(values)
  return { url: `${method} ${resolved(url)}`, entries, texts: textsOf(entries), time: Date.now() }
}

/**
 * The URL with the names, and then each value, so that two writes have the same content if one only reorders the other.
 * `only` limits it to those names.
 */
export function contentOf({ url, texts }: Write, only?: Set<string>): string[] {
  const names = [...texts.keys()].filter((name) => !only || only.has(name)).sort()
  return [`${url} ${names}`, ...names.flatMap((name) => texts.get(name)!).sort()]
}
