// What htmx 1.9 and 2 take from `etc`, the options of a request.
import type { Plan } from '../../plan/plan.js'
import type { Core } from '../core.js'
import type { RequestInfo } from './types.js'

const NO_SUCH_ID = '#response-targets-nothing'

export function writeOverrides({ has }: Core, info: RequestInfo, { values, isLiteral }: Plan): void {
  const { swap, template, 'push-url': push } = values
  // A copy, since `issueRequest` from `htmx:confirm` hands one object to every request that it makes.
  const etc = (info.etc = { ...info.etc })
  // htmx 1.9 has no such style. It gets the text escaped instead.
  if (swap) etc.swapOverride = isLiteral && !has.rawTextContent ? swap.replace('textContent', 'innerHTML') : swap
  if (template) etc.selectOOB = NO_SUCH_ID
  if (push) etc.push = push
  if (push === 'false' && has.falsePushAsAbsent) keepAddress(info)
}

/** htmx 2.0.9 and 2.0.10 go on from a push of "false" to `hx-replace-url`, and then to boosting. */
function keepAddress({ etc, boosted, pathInfo }: RequestInfo): void {
  etc.replace = boosted ? location.pathname + location.search + location.hash : 'false'
  pathInfo.anchor = undefined
}
