// Sends a request of htmx 1.9 or 2 again.
import type { RequestBasics, Retry, SentRequest } from '../../effects/requests/sent-request.js'
import { takePressedRetry } from '../../effects/retry/press.js'
import { parseJson } from '../../plan/json.js'
import type { ConfirmDetail, Core2, Options, RequestConfig, RequestInfo } from './types.js'

/** The key is the `headers` option, the one object that `htmx.ajax` passes on untouched. */
const sentByAjax = new WeakMap<object, { retry: Retry; returnPromise?: boolean }>()
/** The retry that htmx is building at this moment, by its source. */
const beingBuilt = new WeakMap<object, Retry>()
const jsonBodies = new WeakMap<SentRequest, unknown>()

/** A form forgets which submit button was clicked when the focus leaves that button. */
function restoreSubmitButton({ core, source, submitter }: SentRequest): void {
  const data = (core as Core2).api.getInternalData(source)
  data.lastButtonClicked = submitter?.()
  queueMicrotask(() => (data.lastButtonClicked = null))
}

export const senderOf =
  (verb: string, etc: Options): RequestBasics['send'] =>
  (retry) => {
    const { core, source, path, event, target, isTargetGiven } = retry.original
    const { htmx, api } = core as Core2
    const headers = { ...etc.headers }
    sentByAjax.set(headers, { retry, returnPromise: etc.returnPromise })
    restoreSubmitButton(retry.original)
    const givenTarget = isTargetGiven ? target() : undefined
    const options = { ...etc, source, headers, event: event(), target: givenTarget, swap: etc.swapOverride }
    try {
      return htmx.ajax(verb, path, options)
    } catch (error) {
      // If a `js:` value throws, htmx goes on waiting for this request, and the element would never send another.
      api.getInternalData(source).xhr = null
      throw error
    }
  }

/** The retry that a newly triggered request is, if it is one. */
export function takeRetry({ elt, etc }: ConfirmDetail): Retry | undefined {
  const sent = sentByAjax.get(etc.headers!)
  if (!sent) return takePressedRetry(elt)
  // The retry has gone through `htmx.ajax`, but from here on it must pass for the request that it repeats.
  etc.returnPromise = sent.returnPromise
  return sent.retry
}

/** htmx reads the page only when a queue or a listener lets the request go, and by then the page may have changed. */
export function guardRetry(event: CustomEvent<ConfirmDetail>, retry: Retry): void {
  const { detail } = event
  const { elt, issueRequest } = detail
  function prepare(): boolean {
    restoreSubmitButton(retry.original)
    beingBuilt.set(elt, retry)
    queueMicrotask(() => beingBuilt.delete(elt))
    return retry.prepare()
  }
  if (!prepare()) event.preventDefault()
  detail.issueRequest = (skipsConfirmation): unknown => prepare() && issueRequest(skipsConfirmation)
}

/**
 * htmx reads `errors` after the page's listeners and every extension have had `htmx:configRequest`, and before it
 * builds the URL. No event marks that moment, which is the last at which the values can change.
 */
export function amendAfterListeners(event: CustomEvent<RequestConfig>): void {
  const { detail: config, target } = event
  const retry = beingBuilt.get(target!)
  if (!retry) return
  beingBuilt.delete(target!)
  let { errors } = config
  let isAmended = false
  function get(): unknown {
    if (!isAmended && !event.eventPhase) {
      isAmended = true
      retry!.amend(config.verb.toUpperCase(), config.path, config.parameters)
    }
    return errors
  }
  Object.defineProperty(config, 'errors', { get, set: (value) => (errors = value) })
}

/** The json-enc extension evaluates `hx-vals` again as it encodes, so only the first body has the first values. */
export function keepJsonBody({ xhr, requestConfig }: RequestInfo, request: SentRequest, retry?: Retry): void {
  if (!`${requestConfig.headers['Content-Type']}`.includes('json')) return
  const send = xhr.send.bind(xhr)
  xhr.send = (body: string): void => {
    const first = retry && parseJson(body) && jsonBodies.get(retry.original)
    const sent = first ? (retry.restore(first, body) as string) : body
    jsonBodies.set(request, sent)
    send(sent)
  }
}
