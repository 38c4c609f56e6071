// Writes a plan where htmx 1.9 and 2 read it: into `etc`, the options of a request, and into the swap event.
import { has, hasRawTextContent } from '../../htmx/capabilities.js'
import type { Plan } from '../../plan/plan.js'
import type { Core2, RequestInfo, SwapInfo } from './types.js'

const NO_SUCH_ID = '#response-targets-nothing'

export function writeOverrides(core: Core2, info: RequestInfo, { values, isLiteral, action }: Plan): void {
  if (action === 'redirect') info.keepIndicators = true
  const { swap, template, 'push-url': push } = values
  // We change a copy, because `issueRequest` from `htmx:confirm` gives the same object to every request that it makes.
  const etc = (info.etc = { ...info.etc })
  // htmx 1.9 has no `textContent` style, so it gets escaped text and `innerHTML`.
  if (swap) etc.swapOverride = isLiteral && !hasRawTextContent(core) ? swap.replace('textContent', 'innerHTML') : swap
  if (template) etc.selectOOB = NO_SUCH_ID
  if (push) etc.push = push
  if (push === 'false' && has(core, 'falsePushAsAbsent')) keepUrl(info)
}

/**
 * htmx 2.0.9 and 2.0.10 ignore a push of "false", and then apply `hx-replace-url` or boosting. So we replace the URL
 * with itself.
 */
function keepUrl({ etc, boosted, pathInfo }: RequestInfo): void {
  etc.replace = boosted ? location.pathname + location.search + location.hash : 'false'
  pathInfo.anchor = undefined
}

export function writeSelection(core: Core2, info: SwapInfo, plan: Plan): void {
  const { select, template } = plan.values
  if (template || select === 'unset') info.selectOverride = has(core, 'unselect') ? 'unset' : ''
  else if (select) info.selectOverride = select
}
