// Whether an error would be visible and harmless in its target. If not, a fallback handles the error.
import { has } from '../htmx/capabilities.js'
import { formOf } from '../lookup/fields.js'
import { attributeOf } from '../lookup/names.js'
import { fieldsReadBy } from '../lookup/request-markup.js'
import { contains, matches, queryAll } from '../lookup/tree.js'
import { isMarkup, isWholePage } from './body.js'
import type { Exchange } from './exchange.js'
import { addsToTarget, showsNothing, styleOf } from './swap-style.js'
import { escapeText } from './text.js'
import type { Plan } from './plan.js'

const PARTIAL_MARKUP = /<hx-partial|type=["']?partial/i
const PARTIALS = 'hx-partial, template[hx][type=partial]'

/** The selector in `beforeend:#list`, or on htmx 4 in `beforeend target:#list`. */
const OUT_OF_BAND_TARGET = /target:(\S+)|^\w+:(.+)/

/** The exchange with the body as htmx will get it. */
const escaped = ({ target, exchange }: Plan): Exchange =>
  target ? { ...exchange, text: escapeText(exchange.text, exchange) } : exchange

export function suitsTarget(target: Element, plan: Plan): boolean {
  const { values, isLiteral } = plan
  const exchange = escaped(plan)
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
  const hasPartials = !isLiteral && PARTIAL_MARKUP.test(text) && has(exchange.core, 'partials')
  if (!isSelected && !hasPartials) return true
  return inParsedBody(exchange, (fragment) => {
    if (hasPartials) for (const partial of fragment.querySelectorAll(PARTIALS)) partial.remove()
    return isSelected ? fragment.querySelector(select) : (fragment.firstElementChild ?? fragment.textContent.trim())
  })
}

/** Whether the body is a fragment with an `hx-swap-oob` element or an `<hx-partial>` whose target is in the page. */
export function showsOutOfBand(plan: Plan): boolean {
  const exchange = escaped(plan)
  const { core, source, text } = exchange
  const mayHaveParts = text.includes('swap-oob') || PARTIAL_MARKUP.test(text)
  if (!mayHaveParts || plan.isLiteral || plan.values.template || !isMarkup(exchange) || isWholePage(text)) return false

  function hasTarget(part: Element): unknown {
    const { config } = core.htmx
    const byId = `[id="${part.getAttribute('id')}"]`
    if (matches(part, PARTIALS))
      return has(core, 'partials') && core.find(source, attributeOf(part, 'target', config) || byId)
    const swap = attributeOf(part, 'swap-oob', config)
    return swap && core.find(document.body, OUT_OF_BAND_TARGET.exec(swap)?.slice(1).find(Boolean) ?? byId)
  }
  return inParsedBody(exchange, (fragment) => elementsOf(fragment).some(hasTarget))
}

/** A table row travels inside a `<template>`. */
const elementsOf = (root: ParentNode): Element[] =>
  queryAll(root, '*').flatMap((one) => (one instanceof HTMLTemplateElement ? [one, ...elementsOf(one.content)] : [one]))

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

function inParsedBody(exchange: Exchange, find: (fragment: DocumentFragment) => unknown): boolean {
  try {
    return !!find(parse(exchange))
  } catch (error) {
    // A TypeError means that Trusted Types let only htmx parse, and the adapter then checks htmx's result. Any other
    // error means an invalid selector.
    return error instanceof TypeError
  }
}
