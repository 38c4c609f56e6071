// Sends a request of htmx 1.9 or 2 again.
import { NAME } from '../../htmx/name.js'
import type { Field } from '../../lookup/fields.js'
import { isForm } from '../../lookup/tree.js'
import { parseJson } from '../../plan/body-type.js'
import { restoreHeaders, withFirstValues } from '../../requests/replay.js'
import type { Origin, Retry, SentRequest } from '../../requests/sent-request.js'
import { entriesOf, type Entry } from '../../requests/values.js'
import { fixedAt } from './routing.js'
import type { Core2, Options, RequestConfig, RequestInfo } from './types.js'

/** Of the options of `htmx.ajax`, only the headers reach every event that we need. So a retry travels as one. */
type OurRetry = Retry & { returnPromise?: boolean }

const originals = new WeakMap<RequestConfig, SentRequest>()
const jsonBodies = new WeakMap<SentRequest, Entry[]>()

export const retryOf = ({ headers }: Pick<Options, 'headers'>): OurRetry | undefined =>
  headers?.[NAME] as OurRetry | undefined

export const senderFor =
  (verb: string, path: string, etc: Options): Origin['send'] =>
  (retry) => {
    const { core, source, event, target, origin, button } = retry.original
    const { htmx, api } = core as Core2
    const { name, value } = (isForm(source) && button ? button : {}) as Partial<Field>
    const options = {
      ...etc,
      source,
      event,
      // A GET reads its form again, which has forgotten its submit button.
      values: name ? { [name]: value } : etc.values,
      headers: { ...etc.headers, [NAME]: { ...retry, returnPromise: etc.returnPromise } },
      target: origin.isTargetGiven ? target() : undefined,
      swap: retry.skipsSwap ? 'none' : etc.swapOverride,
    }
    try {
      return htmx.ajax(verb, path, options)
    } catch (error) {
      // If a `js:` value throws, htmx goes on waiting for this request, and the element would never send another.
      api.getInternalData(source).xhr = null
      throw error
    }
  }

/** A retry has gone through `htmx.ajax`, but from here on it must pass for the request that it repeats. */
export function disguiseRetry(etc: Options): void {
  const retry = retryOf(etc)
  if (retry) etc.returnPromise = retry.returnPromise
}

export function restoreValues(config: RequestConfig): void {
  const original = originals.get(config)
  if (!original) return
  withFirstValues(original, config.parameters)
  restoreHeaders(original, config.headers)
}

/** Listens to `htmx:configRequest` before the page does. */
export function onConfigRetry(event: CustomEvent<RequestConfig>): void {
  const config = event.detail
  const original = retryOf(config)?.original
  if (!original) return
  delete config.headers[NAME]
  Object.defineProperty(config, 'verb', fixedAt(original.method.toLowerCase()))
  if (!original.isWrite) return
  originals.set(config, original)
  let { errors } = config
  // htmx reads `errors` after every listener and extension, and before it encodes the values. No event marks that moment.
  function get(): unknown {
    if (!event.eventPhase) restoreValues(config)
    return errors
  }
  Object.defineProperties(config, { path: fixedAt(original.url), errors: { get, set: (value) => (errors = value) } })
}

/** The json-enc extension evaluates `hx-vals` again as it encodes, so only the first body has the first values. */
export function keepJsonBody({ xhr, requestConfig, etc }: RequestInfo, request: SentRequest): void {
  if (!`${requestConfig.headers['Content-Type']}`.includes('json')) return
  const original = retryOf(etc)?.original
  const send = xhr.send.bind(xhr)
  xhr.send = (body: string): void => {
    const first = original && parseJson(body) && jsonBodies.get(original)
    const sent = first ? (withFirstValues(original, body, first as Entry[]) as string) : body
    jsonBodies.set(request, entriesOf(sent))
    send(sent)
  }
}
