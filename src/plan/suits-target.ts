// Whether an error would be visible and harmless in its target. If not, a fallback handles the error.
import { has } from '../htmx/capabilities.js'
import { formOf } from '../lookup/fields.js'
import { attributeOf } from '../lookup/names.js'
import { fieldsReadBy } from '../lookup/request-markup.js'
import { contains } from '../lookup/tree.js'
import { isMarkup, isWholePage } from './body.js'
import type { Exchange } from './exchange.js'
import { addsToTarget, showsNothing, styleOf } from './swap-style.js'
import { escapeText } from './text.js'
import type { Plan } from './plan.js'

export function suitsTarget(target: Element, plan: Plan): boolean {
  const { values, isLiteral } = plan
  const exchange = plan.target
    ? { ...plan.exchange, text: escapeText(plan.exchange.text, plan.exchange) }
    : plan.exchange
  const { overrides, text } = exchange
  const chosenSwap = overrides.swap ?? values.swap
  const swap = chosenSwap ?? exchange.usualSwapStyle()
  // `none` or `delete` for this status is deliberate. From a plain `hx-swap`, it was meant for a success.
  if (showsNothing(styleOf(swap))) return !!chosenSwap
  // The multi-swap extension shows only the parts whose ids its style lists.
  const multiSwapIds = swap.startsWith('multi:') ? `${swap.match(/#[^\s,:]+/g)}` : undefined
  if (values.template) return !multiSwapIds
  if (!/\S/.test(text) || !isMarkup(exchange)) return false
  const isBareText = isLiteral || !/<[a-z]/i.test(text)
  if (isBareText && plan.rule?.value === 'default' && replacesInput(target, swap, exchange)) return false

  const select = multiSwapIds ?? overrides.select ?? values.select ?? exchange.usualSelect()
  const isSelected = !!select && select !== 'unset' && !isLiteral
  if (!isSelected && isWholePage(text)) return target === document.body
  const hasPartials = !isLiteral && /<hx-partial/i.test(text) && has(exchange.core, 'partials')
  return !(isSelected || hasPartials) || showsSomething(exchange, isSelected ? select : '', hasPartials)
}

/** Whether the swap would remove the form or the fields that made the request. */
function replacesInput(target: Element, swap: string, exchange: Exchange): boolean {
  if (addsToTarget(styleOf(swap))) return false
  return [formOf(exchange.source), ...fieldsReadBy(exchange)].some((input) => input && contains(target, input))
}

/** Parses the body as htmx would before it selects from it, in a document where nothing can load or run. */
function parse({ core, text }: Exchange): DocumentFragment {
  const documentOf = (html: string): Document => new DOMParser().parseFromString(html, 'text/html')
  if (!isWholePage(text)) return documentOf(`<body><template>${text}</template>`).querySelector('template')!.content
  const page = documentOf(text)
  const fragment = page.createDocumentFragment()
  for (const part of has(core, 'selectBodyTag') ? [page.body] : [...page.body.children]) fragment.append(part)
  return fragment
}

function showsSomething(exchange: Exchange, select: string, hasPartials: boolean): boolean {
  try {
    const fragment = parse(exchange)
    for (const partial of hasPartials ? fragment.querySelectorAll('hx-partial') : []) {
      const target = attributeOf(partial, 'target') || `[id="${partial.id}"]`
      if (exchange.core.find(exchange.source, target)) return true
      partial.remove()
    }
    return select ? !!fragment.querySelector(select) : !!(fragment.firstElementChild || fragment.textContent.trim())
  } catch (error) {
    // A TypeError means that Trusted Types let only htmx parse, and the adapter then checks htmx's result. Any other
    // error means an invalid selector.
    return error instanceof TypeError
  }
}
