// Text stays text. JSON and plain-text errors echo what was typed, so they must never reach an HTML parser as they are.
import { isOn } from '../htmx/options.js'
import { isErrorStatus } from '../lookup/outcome.js'
import type { BasicExchange } from './exchange.js'

/** The media type. Of a header that a proxy has doubled the last one counts, as it does for the browser. */
export const labelOf = (contentType: string): string =>
  contentType
    .toLowerCase()
    .match(/[\w-]+\/[\w.+-]+/g)
    ?.pop() ?? ''

/** Only an object or an array. The look at its start spares HTML the time of an exception. */
export function parseJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) && JSON.parse(text)
  } catch {
    return false
  }
}

/** The label alone does not tell: PHP calls JSON `text/html`, and some servers call everything JSON. */
export const isJson = (text: string, label: string): boolean =>
  label.includes('json') ? !/^\s*</.test(text) : !!parseJson(text)

/** The decoded pieces of an address, or of a body that an extension has written as JSON. */
export const piecesOf = (encoded: string): string[] => [...new URLSearchParams(encoded.replace(/[/?"\\]/g, '&'))].flat()

/** Go and Rust servers label their own fragments as plain text too. Those start with a tag that nobody has typed. */
function quotesTypedMarkup(text: string, { sentValues }: BasicExchange): boolean {
  const start = text.trimStart()
  const isFragment = /^<[a-z!/]/i.test(start)
  return sentValues().some((sent) => {
    const value = `${(sent as File | null)?.name ?? sent}`.trim()
    // Only its first line, since line ends change on the way.
    return value.includes('<') && (!isFragment || (value !== '<' && start.startsWith(value.split(/[\r\n]/)[0])))
  })
}

/** Any parser would turn a carriage return into a line feed. */
export const escapeHtml = (text: string): string => text.replace(/[&<\r]/g, (mark) => `&#${mark.charCodeAt(0)};`)

/** A routed body in the form in which htmx may parse it. */
export function escapeText(text: string, exchange: BasicExchange): string {
  const label = exchange.label()
  // JSON's own escapes keep the values as they are, for an extension that parses them.
  if (isJson(text, label)) return text.replaceAll('<', '\\u003c').replace(/&(?=#?\w+;)/g, '\\u0026')
  const isLiteral =
    label === 'text/plain' &&
    isErrorStatus(exchange.outcome as number) &&
    (isOn(exchange.core.htmx.config.responseTargetEscapesPlainText) || quotesTypedMarkup(text, exchange))
  return isLiteral ? escapeHtml(text) : text
}
