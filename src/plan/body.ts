// What kind of text a response holds.
import type { Exchange } from './exchange.js'

export type BodyKind = 'html' | 'plain' | 'json' | 'other'

export function kindOf({ contentType, text }: Pick<Exchange, 'contentType' | 'text'>): BodyKind {
  const label = contentType.split(';')[0].trim().toLowerCase()
  // JSON never starts with `<`, but some servers put that label on everything.
  if (/^application\/json$|\+json$/.test(label)) return /^\s*</.test(text) ? 'html' : 'json'
  if (label === 'text/plain') return 'plain'
  return ['', 'text/html', 'application/xhtml+xml'].includes(label) ? 'html' : 'other'
}
