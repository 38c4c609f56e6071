// JSON and plain-text errors often quote what the user typed, so they are escaped before htmx parses them as HTML.
import { isOn } from '../htmx/options.js'
import { isErrorStatus } from '../lookup/outcome.js'
import type { BasicExchange } from './exchange.js'
import { isJson } from './json.js'
import { textsIn } from './sent-texts.js'

/** In lower case. There are several if a proxy has doubled the header. */
export const mediaTypesIn = (contentType?: string | null): string[] =>
  contentType?.toLowerCase().match(/[\w-]+\/[\w.+-]+/g) ?? []

/** Of several media types the last one counts, as it does for the browser. */
export const mediaTypeOf = (contentType?: string | null): string => mediaTypesIn(contentType).pop() ?? ''

const startsWithTag = (text: string): boolean => /^\s*<[a-z!/]/i.test(text)

/**
 * Go and Rust servers also send their own HTML fragments as plain text. Such a fragment starts with a tag that the user
 * did not type.
 */
function quotesTypedMarkup(text: string, { sentValues }: BasicExchange): boolean {
  const values = sentValues()
  if (!values) return true
  const start = text.trimStart()
  const isFragment = startsWithTag(start)
  return textsIn(values).some((sent) => {
    if (!sent.includes('<')) return false
    // Only the first line is compared, because line ends change on the way.
    const [firstLine] = sent.trim().split(/[\r\n]/)
    return !isFragment || (firstLine !== '<' && start.startsWith(firstLine))
  })
}

/** Actix Web sends both its text and its HTML without a `Content-Type`. Only a tag of the server's own makes it HTML. */
export function isPlainText(text: string, exchange: BasicExchange): boolean {
  const mediaType = exchange.mediaType()
  return mediaType ? mediaType === 'text/plain' : !startsWithTag(text) || quotesTypedMarkup(text, exchange)
}

const tagsIn = (text: string): string[] => text.toLowerCase().match(/<[a-z!/][^\s/<>]*/g) ?? []

/**
 * Whether a body that a listener has rewritten is still the server's text, as opposed to HTML that the page has made.
 */
export function keepsServersText(received: string, rewritten: string): boolean {
  const receivedTags = new Set(tagsIn(received))
  return received.includes(rewritten) || tagsIn(rewritten).some((tag) => receivedTags.has(tag))
}

/** A carriage return is escaped too, because the HTML parser would turn it into a line feed. */
export const escapeHtml = (text: string): string => text.replace(/[&<\r]/g, (mark) => `&#${mark.charCodeAt(0)};`)

/** Returns a routed body in a form that is safe for htmx to parse. */
export function escapeText(text: string, exchange: BasicExchange): string {
  const { receivedText = text } = exchange
  // JSON's own escapes leave the values unchanged for an extension that parses them.
  if (isJson(text, exchange.mediaType())) return text.replaceAll('<', '\\u003c').replace(/&(?=#?\w+;)/g, '\\u0026')
  const isLiteral =
    isErrorStatus(exchange.outcome as number) &&
    isPlainText(receivedText, exchange) &&
    (isOn(exchange.core.htmx.config.responseTargetEscapesPlainText) || quotesTypedMarkup(receivedText, exchange))
  return isLiteral ? escapeHtml(text) : text
}
