// Whether an error would be visible and harmless in its target. If not, a fallback handles the error.
import { has } from '../htmx/capabilities.js'
import { attributeOf } from '../lookup/names.js'
import { matches, parentOf, queryAll } from '../lookup/tree.js'
import { isHtml, isJson, isPlainText, startsWithTag } from './body-type.js'
import { escapedBodyOf } from './escaping.js'
import { inParsedBody, isContent, selectionOf } from './parsed-body.js'
import type { Plan } from './plan.js'
import { replacesInput, showsNothing, styleOf } from './swap-style.js'
import { isWholePage } from './whole-page.js'

const MAY_HAVE_PARTS = /swap-oob|<hx-partial|type=["']?partial/i
const PARTIALS = 'hx-partial, template[hx][type=partial]'

/** The selector in `beforeend:#list`, or on htmx 4 in `beforeend target:#list`. */
const OUT_OF_BAND_TARGET = /target:(\S+)|^\w+:(.+)/

/** The HTML that htmx will parse. It is empty for a body that is blank, JSON, or neither HTML nor plain text. */
function readableBodyOf({ exchange, isLiteral }: Plan): string {
  const { text } = exchange
  const type = exchange.mediaType()
  if (!isHtml(text, type) && (!isPlainText(type) || isJson(text, type))) return ''
  const html = escapedBodyOf(exchange)
  // The source of a proxy's page helps nobody.
  if (html !== text && startsWithTag(text) && isWholePage(text)) return ''
  return (isLiteral && !isWholePage(html) ? html.replaceAll('<', '&lt;') : html).trim()
}

export function suitsTarget(target: Element, plan: Plan): boolean {
  const { values, isLiteral, exchange, safeStyle } = plan
  const chosenSwap = exchange.chosenSwap ?? values.swap
  const hasOwnBox = safeStyle && target !== exchange.usualTarget
  const swap = chosenSwap ?? (hasOwnBox ? safeStyle : exchange.usualSwapStyle())
  // `none` or `delete` for this status is deliberate. From a plain `hx-swap`, it was meant for a success.
  if (showsNothing(styleOf(swap))) return !!chosenSwap
  // The multi-swap extension shows only the parts whose ids its style lists.
  const multiSwapIds = swap.startsWith('multi:') ? `${swap.match(/#[^\s,:]+/g)}` : undefined
  if (values.template) return !multiSwapIds
  const html = readableBodyOf(plan)
  if (!html) return false

  const select = isLiteral ? '' : (multiSwapIds ?? selectionOf(exchange, values.select))
  if (!select && isWholePage(html)) return target === document.body
  const mayShowText = (): boolean => !plan.rule || !replacesInput(target, styleOf(swap), exchange)
  if (!select && !MAY_HAVE_PARTS.test(html)) return /<[a-z]/i.test(html) || mayShowText()

  const { config } = exchange.core.htmx
  return inParsedBody(exchange.core, html, (fragment) => {
    for (const element of queryAll(fragment, '*')) if (!isContent(element, config)) element.remove()
    if (select) return fragment.querySelector(select)
    return fragment.firstElementChild ?? (fragment.textContent.trim() && mayShowText())
  })
}

/** Whether the body is a fragment with an `hx-swap-oob` element or an `<hx-partial>` that this htmx will swap. */
export function showsOutOfBand(plan: Plan): boolean {
  const { core, source } = plan.exchange
  const { config } = core.htmx
  const html = plan.values.template ? '' : readableBodyOf(plan)
  if (!MAY_HAVE_PARTS.test(html) || isWholePage(html)) return false

  function willBeSwapped(part: Element): unknown {
    const byId = `[id="${part.getAttribute('id')}"]`
    if (matches(part, PARTIALS)) {
      return has(core, 'partials') && core.find(source, attributeOf(part, 'target', config) || byId)
    }
    const swap = attributeOf(part, 'swap-oob', config)
    const isIgnored = has(core, 'oobInTemplates') && config.allowNestedOobSwaps === false && parentOf(part)
    return swap && !isIgnored && core.find(document.body, OUT_OF_BAND_TARGET.exec(swap)?.slice(1).find(Boolean) ?? byId)
  }

  return inParsedBody(core, html, (fragment) => {
    // A table row travels inside a `<template>`.
    const templates = has(core, 'oobInTemplates') ? [...fragment.querySelectorAll('template')] : []
    return [fragment, ...templates.map(({ content }) => content)].some((root) =>
      queryAll(root, '*').some(willBeSwapped),
    )
  })
}
