// A handler that removes the requesting element after an error, as if the request had succeeded.
import { isError } from '../../lookup/outcome.js'
import { contains } from '../../lookup/tree.js'
import { GONE, styleOf } from '../../plan/swap-style.js'
import { labelOf } from '../markup.js'
import type { Observed, ResponseCheck } from './observed.js'

/** The sources of recent errors that no response has swapped out. */
const watchedSources = new Set<Element>()

/** Whether htmx or a rule may remove the element for this response. */
function maySwapOut({ exchange, plan, isSwappedByHtmx }: Observed, element: Element): boolean {
  const { action, values } = plan
  if (values.clear?.some((cleared) => contains(cleared, element))) return true
  if (action !== 'swap' && !(action === 'leave' && isSwappedByHtmx)) return false
  if (/swap-oob|<hx-partial/.test(exchange.text)) return true
  const target = plan.target ?? exchange.target
  const style = styleOf(plan.safeStyle ?? exchange.chosenSwap ?? values.swap) || exchange.usualSwapStyle()
  if (!target || style === 'none' || !contains(target, element)) return false
  return target !== element || /^(outer|delete)/.test(style)
}

/** With one of these headers, the server has asked for whatever happens next. */
const isDirectedByServer = ({ exchange }: Observed): boolean =>
  [...exchange.responseHeaders()].some(([name]) => name.startsWith('hx-'))

export const checkSourceRemoved: ResponseCheck = async (observed) => {
  const { outcome, exchange } = observed.plan
  const { source } = exchange
  const isWatched = isError(outcome) && !GONE.includes(outcome) && !isDirectedByServer(observed)
  if (isWatched) watchedSources.add(source)
  for (const watched of watchedSources) if (maySwapOut(observed, watched)) watchedSources.delete(watched)
  if (!isWatched) return
  const { hasRemovedSource } = await observed.reaction
  if (!watchedSources.delete(source) || !hasRemovedSource) return
  return {
    kind: 'error-removes-source',
    element: source,
    cause: `A handler removed ${labelOf(source)} from the page although its request failed.`,
    fix: 'Handlers such as htmx:afterRequest also run for errors. Check the status first, or use hx-swap="delete".',
  }
}
