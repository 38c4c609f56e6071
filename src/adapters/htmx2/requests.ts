// Notes what the effects must know of a request of htmx 1.9 or 2, and how to send it again.
import { originOf, type Origin } from '../../effects/requests/origin.js'
import { noteRequest } from '../../effects/requests/lifecycle.js'
import type { Retry, SentRequest } from '../../effects/requests/sent-request.js'
import { isNavigation } from './exchange.js'
import type { ConfirmDetail, Core2, RequestInfo } from './types.js'

type Options = RequestInfo['etc']

const requests = new WeakMap<XMLHttpRequest, SentRequest>()
/** By `etc`, which stays one object through a queue or a confirmation. */
const asAsked = new WeakMap<Options, { verb: string; path: string; origin: Origin }>()
/** By the `headers` option, the one object that `htmx.ajax` passes on untouched. */
const retries = new WeakMap<object, Retry & Pick<Options, 'returnPromise'>>()

/** `htmx:confirm` comes before any queue, and before listeners change the verb and the path, as they will for a retry too. */
export function onConfirm(event: Event): void {
  const { detail } = event as CustomEvent<ConfirmDetail>
  const { verb, path, etc, triggeringEvent, issueRequest } = detail
  const retry = retries.get(etc.headers!)
  // A poll and a `load` trigger have no event. Nor has `htmx.ajax`, but it asks for a promise.
  const { origin } = retry ??
    asAsked.get(etc) ?? { origin: originOf(triggeringEvent, !triggeringEvent && !etc.returnPromise) }
  asAsked.set(etc, { verb, path, origin })
  if (!retry) return
  // htmx reads the page only when a queue or a listener lets the request go, and by then it may have changed.
  if (!retry.prepare()) event.preventDefault()
  detail.issueRequest = (skipsConfirmation): unknown => retry.prepare() && issueRequest(skipsConfirmation)
}

/** First asked for as the request is sent, unless only its target is inside `hx-ext`. */
export function requestOf(core: Core2, info: RequestInfo): SentRequest {
  if (!requests.has(info.xhr)) requests.set(info.xhr, describe(core, info))
  return requests.get(info.xhr)!
}

function describe(core: Core2, info: RequestInfo): SentRequest {
  const { requestConfig, etc } = info
  const { elt: source, triggeringEvent: event, parameters } = requestConfig
  const { verb, path, origin } = asAsked.get(etc) ?? { ...requestConfig, origin: originOf(event) }
  const retry = retries.get(etc.headers!)
  // A retry goes through htmx.ajax, but must count as what it repeats.
  if (retry) etc.returnPromise = retry.returnPromise
  const details = {
    core,
    source,
    method: requestConfig.verb.toUpperCase(),
    path,
    origin,
    event,
    isNavigation: isNavigation(info),
    submitter: core.api.getInternalData(source).lastButtonClicked,
    givenTarget: etc.targetOverride,
    send: senderOf(verb, etc),
    noteValue,
  }
  return noteRequest(details, (name) => parameters[name] !== undefined)
}

function senderOf(verb: string, etc: Options): SentRequest['send'] {
  // The page may use its object again, for another record.
  const values = etc.values instanceof FormData ? etc.values : { ...etc.values }
  return ({ core, source, path, event, submitter }, { origin, prepare }) => {
    const { htmx, api } = core as Core2
    /** A form has forgotten its button when the focus left it. */
    function pressButton(): boolean {
      const data = api.getInternalData(source)
      data.lastButtonClicked = submitter
      queueMicrotask(() => (data.lastButtonClicked = null))
      return prepare()
    }
    const headers = { ...etc.headers }
    retries.set(headers, { origin, prepare: pressButton, returnPromise: etc.returnPromise })
    pressButton()
    const options = { ...etc, source, event, headers, values, target: etc.targetOverride, swap: etc.swapOverride }
    return htmx.ajax(verb, path, options)
  }
}

/** Before 2.0.3 the value is kept on the field. Since then it is kept on the source, for each trigger. */
function noteValue({ core, source, event }: SentRequest, field: HTMLInputElement): void {
  const dataOf = (core as Core2).api.getInternalData
  const { lastValue } = dataOf(source)
  if (lastValue instanceof WeakMap) lastValue.get(dataOf(event ?? {}).triggerSpec!)?.set(field, field.value)
  else if (typeof dataOf(field).lastValue === 'string') dataOf(field).lastValue = field.value
}
