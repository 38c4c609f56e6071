// What is swapped in place of the response's body.
import type { Outcome } from '../lookup/outcome.js'
import { kindOf } from '../plan/body.js'
import type { Exchange } from '../plan/exchange.js'
import type { Plan } from '../plan/plan.js'
import { fillIn } from './response-text.js'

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

/** The copy stays in the template's own document, where nothing loads or runs. */
function filledCopyOf({ content }: HTMLTemplateElement, outcome: Outcome, exchange: Exchange): Element {
  const copy = content.ownerDocument.createElement('div')
  copy.append(content.cloneNode(true))
  fillIn(copy, outcome, exchange)
  return copy
}

/** Nothing if the body is swapped as it came. */
export function contentFor({ values, isLiteral, verdict, outcome }: Plan, exchange: Exchange): Content | undefined {
  const copy = values.template && filledCopyOf(values.template, outcome, exchange)
  const text = copy ? copy.textContent : exchange.text
  if (isLiteral) return { html: escapeHtml(text), text }
  if (copy) return { html: copy.innerHTML, text }
  // APIs echo what was typed, and it is our rule that puts it in the page.
  if (verdict === 'swap' && kindOf(exchange) === 'json') return { html: escapeJson(text), text }
}
