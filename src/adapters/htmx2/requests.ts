// Records a request of htmx 1.9 or 2.
import type { Field } from '../../lookup/fields.js'
import { markLeaving, putBackForQueued } from '../../page/request-lifecycle.js'
import { recordRequest } from '../../requests/record.js'
import type { Origin, SentRequest, UserAction } from '../../requests/sent-request.js'
import { actionBehind } from '../../requests/user-input.js'
import { copyValues, frozenEntriesOf } from '../../requests/values.js'
import { isNavigation, isPoll } from './exchange.js'
import { disguiseRetry, restoreValues, retryOf, senderFor } from './retries.js'
import type { ConfirmDetail, Core2, Options, RequestConfig, RequestInfo } from './types.js'

const requests = new WeakMap<XMLHttpRequest, SentRequest>()
/** Each request as it was triggered. The key is `etc`, which stays one object through a queue or a confirmation. */
const asTriggered = new WeakMap<Options, { verb: string; path: string; action?: UserAction }>()
/** The requests for which the extension is on. */
const cores = new WeakMap<RequestConfig, Core2>()

/** htmx fires `htmx:confirm` when a request is triggered, and again when it leaves a queue. */
export function onConfirm({ detail }: CustomEvent<ConfirmDetail>): void {
  const { elt, verb, path, etc, triggeringEvent } = detail
  if (asTriggered.has(etc)) return putBackForQueued(elt, verb !== 'get')
  asTriggered.set(etc, { verb, path, action: actionBehind(triggeringEvent) })
  disguiseRetry(etc)
}

export function onConfigRequest(core: Core2, detail: unknown): void {
  cores.set(detail as RequestConfig, core)
  restoreValues(detail as RequestConfig)
}

/** This comes after every listener and extension that configures the request, and before the page's other handlers. */
export function onBeforeRequest(event: CustomEvent<RequestInfo>): void {
  const info = event.detail
  const retry = retryOf(info.etc)
  const core = cores.get(info.requestConfig) ?? (retry?.original.core as Core2 | undefined)
  if (!core) return
  if (!retry || retry.prepare()) return markLeaving(requestOf(core, info))
  event.preventDefault()
  // The page's handlers would empty the form or show a spinner for a request that never leaves.
  event.stopImmediatePropagation()
}

/** If only the target is inside `hx-ext`, the record is made late, when the response has arrived. */
export function requestOf(core: Core2, info: RequestInfo): SentRequest {
  if (!requests.has(info.xhr)) requests.set(info.xhr, record(core, info))
  return requests.get(info.xhr)!
}

function record(core: Core2, info: RequestInfo): SentRequest {
  const { requestConfig, etc, target } = info
  const { elt: source, triggeringEvent: event, parameters, headers } = requestConfig
  const { verb, path, action } = asTriggered.get(etc) ?? { ...requestConfig, action: actionBehind(event) }
  const outgoing = {
    core,
    source,
    method: requestConfig.verb.toUpperCase(),
    url: requestConfig.path,
    values: frozenEntriesOf(parameters),
    headers: Object.entries(headers),
    event,
    noteValue,
    hasQueued,
  }
  const origin = {
    action,
    isPoll: isPoll(info),
    isNavigation: isNavigation(info),
    isTargetGiven: !!etc.targetOverride,
    swapStyle: swapStyleWith(etc.swapOverride),
    send: senderFor(verb, path, { ...etc, targetOverride: undefined, values: copyValues(etc.values) }),
  }
  return recordRequest(outgoing, origin, target, retryOf(etc)?.original)
}

const swapStyleWith =
  (swap?: string): Origin['swapStyle'] =>
  ({ core, source }) =>
    (core as Core2).api.getSwapSpecification(source, swap).swapStyle

const hasQueued = ({ core, source }: SentRequest): boolean =>
  !!(core as Core2).api.getInternalData(source).queuedRequests?.length

/** Before 2.0.3, htmx keeps the value on the field. Since then it keeps it on the source, for each trigger. */
function noteValue({ core, source, event }: SentRequest, field: Field): void {
  const dataOf = (core as Core2).api.getInternalData
  const { lastValue } = dataOf(source)
  const { triggerSpec } = dataOf(event ?? {})
  if (lastValue instanceof WeakMap && triggerSpec) lastValue.get(triggerSpec)?.set(field, field.value)
  else if (typeof dataOf(field).lastValue === 'string') dataOf(field).lastValue = field.value
}
