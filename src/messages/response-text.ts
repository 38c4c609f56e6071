// `hx-response-text`, which shows one value of a response as text.
import { readResponseValue } from '../aspects/response-values.js'
import type { Config } from '../htmx/options.js'
import { attributeOf } from '../lookup/names.js'
import { contains, elementsIn, matches } from '../lookup/tree.js'
import { isPlainText, parseJson } from '../plan/body-type.js'
import type { Plan } from '../plan/plan.js'
import { keep, type KeptContent } from './kept-content.js'

/** The text of these elements is code, or is not escaped when a template is serialized as HTML. */
export const NOT_FOR_TEXT = 'script, style, iframe, noembed, noframes, noscript, plaintext, xmp'

export const responseTextOf = (element: Element, config: Config): string =>
  attributeOf(element, 'response-text', config).trim()

/** Looks up a value by the name that the attribute gives. It returns nothing for a value that cannot be shown. */
function valuesOf({ outcome, exchange }: Plan): (name: string) => string | undefined {
  let json: unknown
  const response = {
    outcome,
    plainText: (): string | undefined => (isPlainText(exchange.mediaType()) ? exchange.text : undefined),
    headers: (): Headers => exchange.responseHeaders(),
    json: (): unknown => (json ??= parseJson(exchange.text)),
  }
  return (name) => {
    const value = readResponseValue(response, name)
    if (typeof value === 'number' || (typeof value === 'string' && /\S/.test(value))) return `${value}`
  }
}

/** Returns the values that it looked up. The content that they replace is saved in `defaultContent`. */
export function fillIn(root: Element, plan: Plan, defaultContent: KeptContent): Map<string, unknown> {
  const valueOf = valuesOf(plan)
  const values = new Map<string, unknown>()
  for (const element of elementsIn(root)) {
    const name = responseTextOf(element, plan.exchange.core.htmx.config)
    const value = valueOf(name)
    values.set(name, value)
    // The value of an outer element may just have replaced this one.
    if (!value || matches(element, NOT_FOR_TEXT) || !contains(root, element)) continue
    keep(defaultContent, element)
    element.textContent = value
  }
  return values
}

export function hasSameValues(values: Map<string, unknown>, plan: Plan): boolean {
  const valueOf = valuesOf(plan)
  return [...values].every(([name, value]) => valueOf(name) === value)
}
