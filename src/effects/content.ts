// What is swapped in place of the response's body.
import { kindOf } from '../plan/body.js'
import type { Exchange } from '../plan/exchange.js'
import type { Plan } from '../plan/plan.js'

export interface Content {
  /** For a swap that parses it. */
  html: string
  /** For a swap that inserts it as it is. */
  text: string
}

/** Without `<body>`, htmx 1.9 would lose leading space. Any parser turns a carriage return into a line feed. */
const escapeHtml = (text: string): string =>
  `<body>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\r', '&#13;')}`

/** Keeps JSON's values as they are, and leaves an HTML parser nothing to make an element of. */
const escapeJson = (json: string): string => json.replaceAll('<', '\\u003c')

/** Nothing if the body is swapped as it came. */
export function contentFor({ values, isLiteral, verdict }: Plan, exchange: Exchange): Content | undefined {
  const { template } = values
  const text = template ? template.content.textContent : exchange.text
  if (isLiteral) return { html: escapeHtml(text), text }
  if (template) return { html: template.innerHTML, text }
  // APIs echo what was typed, and it is our rule that puts it in the page.
  if (verdict === 'swap' && kindOf(exchange) === 'json') return { html: escapeJson(text), text }
}
