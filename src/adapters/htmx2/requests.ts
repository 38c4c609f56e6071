// Records a request of htmx 1.9 or 2, and sends it again.
import { noteEmptiedFields, putBack } from '../../effects/fields/put-back.js'
import { originOf, type Origin } from '../../effects/requests/origin.js'
import { recordRequest } from '../../effects/requests/record.js'
import type { RequestBasics, Retry, SentRequest } from '../../effects/requests/sent-request.js'
import { formOf, type Field } from '../../lookup/fields.js'
import { attributeOf } from '../../lookup/names.js'
import { styleOf } from '../../plan/swap-style.js'
import { copyValues } from '../copy-values.js'
import { isNavigation } from './exchange.js'
import type { ConfirmDetail, Core2, RequestConfig, RequestInfo } from './types.js'

type Options = RequestInfo['etc']

const requests = new WeakMap<XMLHttpRequest, SentRequest>()
/** Each request as it was triggered. The key is `etc`, which stays one object through a queue or a confirmation. */
const asTriggered = new WeakMap<Options, { verb: string; path: string; origin: Origin }>()
/** The key is the `headers` option, the one object that `htmx.ajax` passes on untouched. */
const retries = new WeakMap<object, Retry & Pick<Options, 'returnPromise'>>()
/** The requests for which the extension is on. */
const cores = new WeakMap<RequestConfig, Core2>()
const hasLoaded = new WeakSet<Element>()

/** The failed request that htmx is finishing with. Its last step is to start the next request in the queue. */
let failing: SentRequest | undefined

export const noteFailing = (request?: SentRequest): void => void (failing = request)

const retryOf = ({ headers }: Options): (Retry & Pick<Options, 'returnPromise'>) | undefined =>
  headers && retries.get(headers)

/** `load` and `every` have no event to tell them by. Nor has `htmx.ajax`, but it asks for a promise. */
function triggerOf({ elt, etc, triggeringEvent }: ConfirmDetail): string {
  if (triggeringEvent || etc.returnPromise) return triggeringEvent?.type ?? ''
  const isLoad = !hasLoaded.has(elt) && /\bload\b/.test(attributeOf(elt, 'trigger'))
  hasLoaded.add(elt)
  return isLoad ? 'load' : 'every'
}

/** htmx reads a queued request's values only now, when a reset rule or a handler may have taken the user's out. */
function putBackForQueued({ elt, verb }: ConfirmDetail): void {
  if (!failing) return
  const writesSameForm = verb !== 'get' && !!formOf(elt) && formOf(elt) === formOf(failing.source)
  if (elt !== failing.source && !writesSameForm) return
  if (failing.write) noteEmptiedFields(failing)
  putBack(failing)
}

/** htmx fires `htmx:confirm` when a request is triggered, and again when it leaves a queue. */
export function onConfirm(event: Event): void {
  const { detail } = event as CustomEvent<ConfirmDetail>
  const { elt, verb, path, etc, triggeringEvent, issueRequest } = detail
  const earlier = asTriggered.get(etc)
  asTriggered.set(etc, { verb, path, origin: earlier?.origin ?? originOf(elt, triggeringEvent, triggerOf(detail)) })
  const retry = retryOf(etc)
  if (!retry) {
    if (earlier) putBackForQueued(detail)
    return
  }
  // A retry goes through `htmx.ajax`, but from here on it must pass for the request that it repeats.
  etc.returnPromise = retry.returnPromise
  // htmx reads the page only when a queue or a listener lets the request go, and by then the page may have changed.
  if (!retry.prepare()) event.preventDefault()
  detail.issueRequest = (skipsConfirmation): unknown => retry.prepare() && issueRequest(skipsConfirmation)
}

export const onConfigRequest = (core: Core2, config: unknown): void => void cores.set(config as RequestConfig, core)

/** This comes after every listener and extension that configures the request, and before the page's other handlers. */
export function onBeforeRequest(event: Event): void {
  const info = (event as CustomEvent<RequestInfo>).detail
  const retry = retryOf(info.etc)
  const core = cores.get(info.requestConfig) ?? (retry?.original.core as Core2 | undefined)
  if (!core) return
  const request = requestOf(core, info)
  if (!retry || retry.approve(request)) return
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
  const { verb, path, origin } = asTriggered.get(etc) ?? { ...requestConfig, origin: originOf(source, event) }
  const basics = {
    core,
    source,
    method: requestConfig.verb.toUpperCase(),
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
  return recordRequest(basics, outgoing, retryOf(etc)?.original)
}

const swapStyleWith =
  (swapOverride?: string): RequestBasics['swapStyle'] =>
  ({ core, source }) => {
    const { api, htmx } = core as Core2
    const swap = swapOverride ?? api.getClosestAttributeValue(source, 'hx-swap')
    return swap ? styleOf(swap) : htmx.config.defaultSwapStyle
  }

const senderOf =
  (verb: string, etc: Options): RequestBasics['send'] =>
  (retry) => {
    const { core, source, path, event, submitter, target, isTargetGiven } = retry.original
    const { htmx, api } = core as Core2
    /** A form forgets which submit button was clicked when the focus leaves that button. */
    function pressSubmitButton(): void {
      const data = api.getInternalData(source)
      data.lastButtonClicked = submitter?.()
      queueMicrotask(() => (data.lastButtonClicked = null))
    }
    function prepare(): boolean {
      pressSubmitButton()
      return retry.prepare()
    }
    const headers = { ...etc.headers }
    retries.set(headers, { ...retry, prepare, returnPromise: etc.returnPromise })
    pressSubmitButton()
    const givenTarget = isTargetGiven ? target() : undefined
    const options = { ...etc, source, headers, event: event(), target: givenTarget, swap: etc.swapOverride }
    return htmx.ajax(verb, path, options)
  }

/** Before 2.0.3, htmx keeps the value on the field. Since then it keeps it on the source, for each trigger. */
function noteValue({ core, source, event }: SentRequest, field: Field): void {
  const dataOf = (core as Core2).api.getInternalData
  const { lastValue } = dataOf(source)
  const { triggerSpec } = dataOf(event() ?? {})
  if (lastValue instanceof WeakMap && triggerSpec) lastValue.get(triggerSpec)?.set(field, field.value)
  else if (typeof dataOf(field).lastValue === 'string') dataOf(field).lastValue = field.value
}
