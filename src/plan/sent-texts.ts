// Every text that a request held, wherever it travelled. A plain-text error may quote any of them.
import { parseJson } from './json.js'

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The decoded path segments and query values of a URL. */
export const piecesOf = (url: string): unknown[] => [
  url.split(/[/?]/).map(percentDecoded),
  new URLSearchParams(url.replace('?', '&')),
]

/** htmx 4 encodes the answer to a prompt, which it sends in a header. */
export const headerValuesOf = (headers?: object): unknown[] =>
  Object.values({ ...headers }).map((value) => [value, percentDecoded(`${value}`)])

function partsOf(value: unknown): unknown[] {
  if (typeof value === 'string') return [parseJson(value)]
  if (value instanceof File) return [value.name]
  // htmx 2 wraps its FormData in a proxy. Only `entries` reads that in linear time, whatever the fields are called.
  if (value instanceof FormData || value instanceof URLSearchParams) return [...value.entries()].flat()
  return value && typeof value === 'object' ? Object.entries(value).flat() : []
}

/** The names and values at any depth, also inside JSON. */
export function textsIn(values: unknown[]): string[] {
  // The loop also visits what it adds, so deep nesting cannot overflow the stack.
  const found = new Set(values)
  for (const value of found) for (const part of partsOf(value)) found.add(part)
  return [...found].filter((value) => typeof value === 'string')
}
