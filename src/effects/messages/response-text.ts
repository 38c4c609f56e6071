// `hx-response-text`, which shows one value of a response as text.
import { attributeOf } from '../../lookup/names.js'
import { isConnectionFailure } from '../../lookup/outcome.js'
import { elementsIn, holds } from '../../lookup/tree.js'
import { labelOf } from '../../plan/body.js'
import { parseJson } from '../../plan/json.js'
import type { Plan } from '../../plan/plan.js'
import { keep, type KeptContent } from './kept-content.js'

/** The text of these is code, or is not escaped when a template is written out as HTML. */
export const NOT_FOR_TEXT = 'script, style, iframe, noembed, noframes, noscript, plaintext, xmp'

/** Only what the server sent counts, and not what every object or string has. */
const fieldOf = (value: unknown, key: string): unknown =>
  typeof value === 'object' && value && Object.keys(value).includes(key) ? value[key as keyof object] : undefined

/** What the values take the place of goes into `ownContent`. */
export function fillIn(root: Element, { outcome, exchange }: Plan, ownContent: KeptContent): void {
  let json: unknown
  function valueOf(name: string): unknown {
    if (name === 'status' && !isConnectionFailure(outcome)) return outcome
    if (name === 'text' && labelOf(exchange) === 'text/plain') return exchange.text
    const [first, ...path] = name.split('.')
    if (first === 'json' && path.length) return path.reduce(fieldOf, (json ??= parseJson(exchange.text)))
  }

  for (const element of elementsIn(root)) {
    const value = valueOf(attributeOf(element, 'response-text', exchange.core.htmx.config).trim())
    const isShowable = typeof value === 'number' || (typeof value === 'string' && /\S/.test(value))
    // A value may just have taken the place of this element.
    if (!isShowable || element.matches(NOT_FOR_TEXT) || !holds(root, element)) continue
    keep(ownContent, element)
    element.textContent = `${value}`
  }
}
