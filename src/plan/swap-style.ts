// What each swap style does to its target, and which one is safe for an error.
import { isError, type Outcome } from '../lookup/outcome.js'
import { closest, contains, elementsIn } from '../lookup/tree.js'
import { isHtml } from './body-type.js'
import { escapedBodyOf } from './escaping.js'
import type { BasicExchange } from './exchange.js'
import { makesElement } from './parsed-body.js'
import type { TargetPlan } from './target-plan.js'

/** The style in a value of `hx-swap`, without its modifiers. It is empty if the value has only modifiers. */
export const styleOf = (swap = ''): string => /^\s*(\w+)(?!\S)/.exec(swap)?.[1] ?? ''

export const showsNothing = (style: string): boolean => style === 'none' || style === 'delete'

export const addsToTarget = (style: string): boolean => /^(before|after|append|prepend|upsert)/.test(style)

export const replacesContent = (style: string): boolean => style !== 'none' && !addsToTarget(style)

/** The record no longer exists, so its row may go. */
export const GONE: Outcome[] = [404, 410]

/** Whether the swap would remove the form or a field that the request has sent. */
export function replacesInput(target: Element, style: string, { source, sends }: BasicExchange): boolean {
  const form = closest(source, 'form')
  const isSentField = (element: Element): boolean => 'value' in element && sends(element.getAttribute('name') ?? '')
  return replacesContent(style) && ((!!form && contains(target, form)) || elementsIn(target).some(isSentField))
}

/** A plain `hx-swap` was written for a success. Returns the style to use for an error, if that one would do harm. */
export function safeStyleFor({ rule, target }: TargetPlan, exchange: BasicExchange): string | undefined {
  if (!rule || !target || !isError(exchange.outcome)) return
  const { core, outcome, text, chosenSwap, usualTarget } = exchange
  const style = chosenSwap ? styleOf(chosenSwap) : exchange.usualSwapStyle()

  if (rule.value === 'default') {
    const doesHarm =
      style === 'delete'
        ? !chosenSwap
        : replacesInput(target, style, exchange) && !makesElement(escapedBodyOf(exchange), core.htmx.config)
    return doesHarm ? 'none' : undefined
  }
  const isBox = target !== usualTarget
  const deletes = style === 'delete' && (isBox || !GONE.includes(outcome))
  const replacesBoxByText = isBox && style.startsWith('outer') && !(text.trim() && isHtml(text, exchange.mediaType()))
  if (!chosenSwap && (deletes || replacesBoxByText)) return 'innerHTML'
}
