// What is swapped in place of the response's body.
import { isError } from '../lookup/outcome.js'
import { fillIn } from '../messages/response-text.js'
import { escapeHtml } from '../plan/escaping.js'
import type { Plan } from '../plan/plan.js'
import type { SentRequest } from '../requests/sent-request.js'
import { offerInTemplate } from './retry-buttons.js'

export interface Content {
  /** For a swap style that parses its content. */
  html: string
  /** For a swap style that inserts its content as text. */
  text: string
}

export const replacesBody = ({ values, isLiteral }: Plan): boolean => !!(values.template || isLiteral)

/** The copy stays in the template's own document, where nothing loads or runs. */
function filledCopyOf({ content }: HTMLTemplateElement, plan: Plan, request: SentRequest): Element {
  const copy = content.ownerDocument.createElement('div')
  copy.append(content.cloneNode(true))
  fillIn(copy, plan, new Map())
  offerInTemplate(copy, isError(plan.outcome) ? request : undefined)
  return copy
}

/** Without `<body>`, htmx 1.9 would lose leading space. */
const literally = (text: string): Content => ({ html: `<body>${escapeHtml(text)}`, text })

/** Call this only if `replacesBody` is true for the plan. */
export function contentFor(plan: Plan, request: SentRequest): Content {
  const { values, isLiteral, exchange } = plan
  if (!values.template) return literally(exchange.text)
  const { innerHTML, textContent } = filledCopyOf(values.template, plan, request)
  return isLiteral ? literally(textContent) : { html: innerHTML, text: textContent }
}
