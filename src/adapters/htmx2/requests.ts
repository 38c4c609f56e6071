// Records a request of htmx 1.9 or 2.
import { recordRequest } from '../../effects/record.js'
import { markLeaving, putBackForQueued } from '../../effects/request-lifecycle.js'
import { originOf } from '../../effects/requests/origin.js'
import type { Origin, RequestBasics, Retry, SentRequest } from '../../effects/requests/sent-request.js'
import { copyValues } from '../../effects/requests/values.js'
import type { Field } from '../../lookup/fields.js'
import { attributeOf } from '../../lookup/names.js'
import { styleOf } from '../../plan/swap-style.js'
import { isNavigation } from './exchange.js'
import { guardRetry, senderOf, takeRetry } from './retries.js'
import type { ConfirmDetail, Core2, Options, RequestConfig, RequestInfo } from './types.js'

interface Triggered {
  verb: string
  path: string
  origin: Origin
  retry?: Retry
}

const requests = new WeakMap<XMLHttpRequest, SentRequest>()
/** Each request as it was triggered. The key is `etc`, which stays one object through a queue or a confirmation. */
const asTriggered = new WeakMap<Options, Triggered>()
/** The requests for which the extension is on. */
const cores = new WeakMap<RequestConfig, Core2>()
const hasLoaded = new WeakSet<Element>()

export const retryOf = (etc: Options): Retry | undefined => asTriggered.get(etc)?.retry

/** `load` and `every` have no event to tell them by. Nor has `htmx.ajax`, but it asks for a promise. */
function triggerOf({ elt, etc, triggeringEvent }: ConfirmDetail): string {
  if (triggeringEvent || etc.returnPromise) return triggeringEvent?.type ?? ''
  const isLoad = !hasLoaded.has(elt) && /\bload\b/.test(attributeOf(elt, 'trigger'))
  hasLoaded.add(elt)
  return isLoad ? 'load' : 'every'
}

/** htmx fires `htmx:confirm` when a request is triggered, and again when it leaves a queue. */
export function onConfirm(event: CustomEvent<ConfirmDetail>): void {
  const { detail } = event
  const { elt, verb, path, etc, triggeringEvent } = detail
  const isWrite = verb !== 'get'
  const queued = asTriggered.get(etc)
  const origin = queued?.origin ?? originOf(elt, isWrite, triggeringEvent, triggerOf(detail))
  const retry = queued ? queued.retry : takeRetry(detail)
  asTriggered.set(etc, { verb, path, origin, retry })
  if (retry) guardRetry(event, retry)
  else if (queued) putBackForQueued(elt, isWrite)
}

export const onConfigRequest = (core: Core2, config: unknown): void => void cores.set(config as RequestConfig, core)

/** This comes after every listener and extension that configures the request, and before the page's other handlers. */
export function onBeforeRequest(event: CustomEvent<RequestInfo>): void {
  const info = event.detail
  const retry = retryOf(info.etc)
  const core = cores.get(info.requestConfig) ?? (retry?.original.core as Core2 | undefined)
  if (!core) return
  const request = requestOf(core, info)
  if (!retry || retry.approve(request)) return markLeaving(request)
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
  const { elt: source, triggeringEvent: event } = requestConfig
  const method = requestConfig.verb.toUpperCase()
  const { verb, path, origin } = asTriggered.get(etc) ?? {
    ...requestConfig,
    origin: originOf(source, method !== 'GET', event),
  }
  const basics = {
    core,
    source,
    method,
    path,
    origin,
    isNavigation: isNavigation(info),
    swapStyle: swapStyleWith(etc.swapOverride),
    send: senderOf(verb, { ...etc, targetOverride: undefined, values: copyValues(etc.values) }),
    noteValue,
  }
  const outgoing = {
    url: requestConfig.path,
    values: requestConfig.parameters,
    event,
    submitter: core.api.getInternalData(source).lastButtonClicked,
    target,
    isTargetGiven: !!etc.targetOverride,
  }
  return recordRequest(basics, outgoing, retryOf(etc))
}

const swapStyleWith =
  (swapOverride?: string): RequestBasics['swapStyle'] =>
  ({ core, source }) => {
    const { api, htmx } = core as Core2
    const swap = swapOverride ?? api.getClosestAttributeValue(source, 'hx-swap')
    return swap ? styleOf(swap) : htmx.config.defaultSwapStyle
  }

/** Before 2.0.3, htmx keeps the value on the field. Since then it keeps it on the source, for each trigger. */
function noteValue({ core, source, event }: SentRequest, field: Field): void {
  const dataOf = (core as Core2).api.getInternalData
  const { lastValue } = dataOf(source)
  const { triggerSpec } = dataOf(event() ?? {})
  if (lastValue instanceof WeakMap && triggerSpec) lastValue.get(triggerSpec)?.set(field, field.value)
  else if (typeof dataOf(field).lastValue === 'string') dataOf(field).lastValue = field.value
}
