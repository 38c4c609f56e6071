// Writes a plan where htmx 1.9 and 2 read it: into `etc`, the options of a request, and into the swap event.
import type { Plan } from '../../plan/plan.js'
import { isOn } from '../../setup/options.js'
import type { Core } from '../core.js'
import type { RequestInfo, SwapInfo } from './types.js'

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

export function writeSwapInfo(
  { has, config }: Core,
  info: SwapInfo,
  { values, verdict, outcome, isExpired }: Plan,
): void {
  const { target, select, template } = values
  if (template || select === 'unset') info.selectOverride = has.unselect ? 'unset' : ''
  else if (select) info.selectOverride = select
  if (verdict === 'leave') return

  const wasError = info.isError || isExpired
  info.shouldSwap = verdict === 'swap'
  if (verdict === 'swap') {
    info.target = target ?? info.target
    info.isError = wasError
      ? !isOn(config.responseTargetUnsetsError)
      : outcome !== 200 && isOn(config.responseTargetSetsError)
  } else {
    info.isError = wasError || verdict === 'fall back'
  }
}
