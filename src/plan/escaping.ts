// Servers do not escape JSON or plain text, and those often quote input. So we escape them before htmx parses them.
import { isOn } from '../htmx/options.js'
import { isErrorStatus } from '../lookup/outcome.js'
import { isHtml, isJson, startsWithTag } from './body-type.js'
import type { BasicExchange } from './exchange.js'

/** JSON may spell `<` as an escape, which a listener undoes by parsing it. */
const tagsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .replaceAll('\\u003c', '<')
    .match(/<[a-z!/][^\s/<>\\]*/g) ?? []

/** Whether a listener has only trimmed or wrapped the server's text, as opposed to making HTML of its own from it. */
export function keepsServersText(received: string, rewritten: string): boolean {
  const receivedTags = new Set(tagsIn(received))
  return received.includes(rewritten) || tagsIn(rewritten).some((tag) => receivedTags.has(tag))
}

/** A carriage return is escaped too, because the HTML parser would turn it into a line feed. */
export const escapeHtml = (text: string): string => text.replace(/[&<\r]/g, (mark) => `&#${mark.charCodeAt(0)};`)

/** The body in a form that is safe for htmx to parse. */
export function escapedBodyOf({ core, outcome, text, mediaType }: BasicExchange): string {
  const type = mediaType()
  // JSON's own escapes leave the values unchanged for an extension that parses them.
  if (isJson(text, type)) return text.replaceAll('<', '\\u003c').replace(/&(?=#?\w+;)/g, '\\u0026')
  const escapesErrors = isOn(core.htmx.config.responseTargetEscapesPlainText)
  const isTextError = escapesErrors && isErrorStatus(outcome as number) && !isHtml(text, type)
  const isBrokenJson = type.includes('json') && !startsWithTag(text)
  return isTextError || isBrokenJson ? escapeHtml(text) : text
}
