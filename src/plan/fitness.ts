// Whether an error would be seen, and do no harm, where it is bound for. If not, a fallback takes it.
import { hasMatch, isWholePage, kindOf } from './body.js'
import type { Exchange } from './exchange.js'
import type { Plan } from './plan.js'
import { showsNothing, styleOf } from './swap-style.js'

export function isFitFor(place: Element, { values, isLiteral }: Plan, exchange: Exchange): boolean {
  const { imposed, text } = exchange
  const chosenSwap = imposed.swap ?? values.swap
  // Chosen for this status, `none` is what the author meant. From a plain hx-swap it was meant for the success.
  if (showsNothing(styleOf(chosenSwap))) return true
  if (!chosenSwap && showsNothing(exchange.plainSwapStyle())) return false
  if (values.template) return true
  if (!/\S/.test(text) || !['html', 'plain'].includes(kindOf(exchange))) return false

  const select = imposed.select ?? values.select ?? exchange.plainSelect()
  if (select && select !== 'unset' && !isLiteral) return hasMatch(exchange, select)
  return !isWholePage(text) || place === document.body
}
