// Notes what the effects must know of a request of htmx 1.9 or 2, and how to send it again.
import { fieldsAtStake } from '../../effects/fields/reset.js'
import { markSent, originOf, tick, type Origin, type SentRequest } from '../../effects/sent-request.js'
import { isNavigation } from './exchange.js'
import type { Core2, RequestConfig, RequestInfo } from './types.js'

const requests = new WeakMap<XMLHttpRequest, SentRequest>()
const asAsked = new WeakMap<RequestConfig, Pick<RequestConfig, 'verb' | 'path'>>()
/** By the `headers` option, the one object that `htmx.ajax` passes on untouched. */
const repeats = new WeakMap<object, { origin: Origin; returnPromise?: boolean }>()

/** Listeners may change the verb and the path, and will do so again for a repeat. */
export function noteAsAsked(event: Event): void {
  const config = (event as CustomEvent<RequestConfig>).detail
  asAsked.set(config, { verb: config.verb, path: config.path })
}

/** First asked for as the request is sent, unless only its target is inside `hx-ext`. */
export function requestOf(core: Core2, info: RequestInfo): SentRequest {
  if (!requests.has(info.xhr)) requests.set(info.xhr, noteRequest(core, info))
  return requests.get(info.xhr)!
}

function noteRequest(core: Core2, info: RequestInfo): SentRequest {
  const { requestConfig, etc } = info
  const { elt: source, triggeringEvent: event } = requestConfig
  const method = requestConfig.verb.toUpperCase()
  const submitter = core.api.getInternalData(source).lastButtonClicked
  const repeat = repeats.get(etc.headers!)
  // A repeat goes through htmx.ajax, but must count as what it repeats.
  if (repeat) etc.returnPromise = repeat.returnPromise
  const request: SentRequest = {
    // A poll and a `load` trigger have no event. Nor has `htmx.ajax`, but it asks for a promise.
    ...(repeat?.origin ?? originOf(event, !event && !etc.returnPromise)),
    source,
    method,
    event,
    isNavigation: isNavigation(info),
    needs: [submitter, etc.targetOverride],
    send: senderOf(core, source, submitter, asAsked.get(requestConfig) ?? requestConfig, etc),
    fields: fieldsAtStake(core, source, method),
    sentAt: tick(),
  }
  markSent(request)
  return request
}

function senderOf(
  { htmx, api }: Core2,
  source: Element,
  submitter: Element | null | undefined,
  { verb, path }: Pick<RequestConfig, 'verb' | 'path'>,
  etc: RequestInfo['etc'],
): SentRequest['send'] {
  return (event, origin) => {
    const headers = { ...etc.headers }
    repeats.set(headers, { origin, returnPromise: etc.returnPromise })
    // A form has forgotten its button when the focus left it.
    const data = api.getInternalData(source)
    data.lastButtonClicked = submitter
    const options = { ...etc, source, event, headers, target: etc.targetOverride, swap: etc.swapOverride }
    const done = htmx.ajax(verb, path, options)
    data.lastButtonClicked = null
    return done
  }
}
