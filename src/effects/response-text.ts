// `hx-response-text`, which shows one value of a response as text.
import { holds } from '../lookup/holds.js'
import { attributeOf } from '../lookup/names.js'
import { isFailure, type Outcome } from '../lookup/outcome.js'
import { kindOf } from '../plan/body.js'
import type { Exchange } from '../plan/exchange.js'

/** The text of these is code, or is not escaped when a template is written out as HTML. */
const NOT_FOR_TEXT = 'script, style, iframe, noembed, noframes, noscript, plaintext, xmp'

/** For an element that shows a value: the content that it had before. */
const ownContent = new WeakMap<Element, Node[]>()

const elementsIn = (root: Element): Element[] => [root, ...root.querySelectorAll('*')]

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Only what the server sent counts, and not what every object or string has. */
const fieldOf = (value: unknown, key: string): unknown =>
  typeof value === 'object' && value && Object.keys(value).includes(key) ? value[key as keyof object] : undefined

export function fillIn(root: Element, status: Outcome, exchange: Exchange): void {
  let json: unknown
  function valueOf(name: string): unknown {
    if (name === 'status' && !isFailure(status)) return status
    if (name === 'text' && kindOf(exchange) === 'plain') return exchange.text
    if (name.startsWith('json.'))
      return name
        .split('.')
        .slice(1)
        .reduce(fieldOf, (json ??= parseJson(exchange.text)))
  }

  restoreOwnContent(root)
  for (const element of elementsIn(root)) {
    const value = valueOf(attributeOf(element, 'hx-response-text', exchange.core.config).trim())
    const isShowable = typeof value === 'number' || (typeof value === 'string' && /\S/.test(value))
    // A value may just have taken the place of this element.
    if (!isShowable || element.matches(NOT_FOR_TEXT) || !holds(root, element)) continue
    ownContent.set(element, [...element.childNodes])
    element.textContent = `${value}`
  }
}

/** Returns a function that puts the values back. */
export function restoreOwnContent(root: Element): () => void {
  const filled = elementsIn(root).flatMap((element) => {
    const own = ownContent.get(element)
    return own ? { element, own, value: element.textContent } : []
  })
  for (const { element, own } of filled) {
    element.replaceChildren(...own)
    ownContent.delete(element)
  }
  return () => {
    for (const { element, own, value } of filled) {
      ownContent.set(element, own)
      element.textContent = value
    }
  }
}
