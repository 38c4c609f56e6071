// `hx-response-text`, which shows one value of a response as text.
import { attributeOf } from '../../lookup/names.js'
import { isConnectionFailure } from '../../lookup/outcome.js'
import { elementsIn, holds, matches } from '../../lookup/tree.js'
import { parseJson } from '../../plan/json.js'
import type { Plan } from '../../plan/plan.js'
import { keep, type KeptContent } from './kept-content.js'

/** The text of these is code, or is not escaped when a template is written out as HTML. */
export const NOT_FOR_TEXT = 'script, style, iframe, noembed, noframes, noscript, plaintext, xmp'

/** Only what the server sent counts, and not what every object or string has. */
const fieldOf = (value: unknown, key: string): unknown =>
  typeof value === 'object' && value && Object.keys(value).includes(key) ? value[key as keyof object] : undefined

/** Looks values up by the name that the attribute gives. It has nothing for one that cannot be shown. */
function valuesOf({ outcome, exchange }: Plan): (name: string) => string | undefined {
  let json: unknown
  function find(name: string): unknown {
    if (name === 'status' && !isConnectionFailure(outcome)) return outcome
    if (name === 'text' && exchange.label() === 'text/plain') return exchange.text
    const [first, ...path] = name.split('.')
    // Not by `get`, which throws on a malformed name.
    if (first === 'header') return new Map(exchange.responseHeaders()).get(path.join('.').toLowerCase())
    if (first === 'json' && path.length) return path.reduce(fieldOf, (json ??= parseJson(exchange.text)))
  }
  return (name) => {
    const value = find(name)
    if (typeof value === 'number' || (typeof value === 'string' && /\S/.test(value))) return `${value}`
  }
}

/** Returns the values that it has looked up. What they take the place of goes into `ownContent`. */
export function fillIn(root: Element, plan: Plan, ownContent: KeptContent): Map<string, unknown> {
  const valueOf = valuesOf(plan)
  const values = new Map<string, unknown>()
  for (const element of elementsIn(root)) {
    const name = attributeOf(element, 'response-text', plan.exchange.core.htmx.config).trim()
    const value = valueOf(name)
    values.set(name, value)
    // A value may just have taken the place of this element.
    if (!value || matches(element, NOT_FOR_TEXT) || !holds(root, element)) continue
    keep(ownContent, element)
    element.textContent = value
  }
  return values
}

export function hasSameValues(values: Map<string, unknown>, plan: Plan): boolean {
  const valueOf = valuesOf(plan)
  return [...values].every(([name, value]) => valueOf(name) === value)
}
