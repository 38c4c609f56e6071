// A plain `hx-swap` was written for a success. This keeps it from destroying anything when a rule routes an error.
import { isError, type Outcome } from '../lookup/outcome.js'
import { closest, contains, elementsIn } from '../lookup/tree.js'
import type { BasicExchange } from './exchange.js'
import { makesElement } from './fragment.js'
import { replacesContent, styleOf } from './swap-style.js'
import type { TargetPlan } from './target-plan.js'
import { escapedBodyOf, isHtml } from './text.js'

/** The record no longer exists, so its row may go. */
const GONE: Outcome[] = [404, 410]

/** Whether the swap would remove the form or a field that the request has sent. */
export function replacesInput(target: Element, style: string, { source, sends }: BasicExchange): boolean {
  const form = closest(source, 'form')
  const isSentField = (element: Element): boolean => 'value' in element && sends(element.getAttribute('name') ?? '')
  return replacesContent(style) && ((!!form && contains(target, form)) || elementsIn(target).some(isSentField))
}

/** The style to swap in, if the one in effect would do harm. */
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
