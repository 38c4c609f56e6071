// The parts of htmx 1.9 and 2 that the adapter uses.
import type { Core, Htmx } from '../../htmx/core.js'

export interface Htmx2 extends Htmx {
  config: Htmx['config'] & {
    defaultSwapStyle: string
    disableSelector: string
    historyCacheSize: number
    swappingClass: string
    /** From 2.0.0 on. */
    responseHandling?: { code: string; swap?: boolean }[]
  }
  defineExtension(name: string, extension: Extension): void
  removeExtension(name: string): void
  ajax(verb: string, path: string, options: object): Promise<void> | undefined
}

export interface Core2 extends Core<Htmx2> {
  api: Api
}

export interface Extension {
  init(api: Api): void
  onEvent?(name: string, event: CustomEvent): void
}

export interface Api {
  getClosestAttributeValue(element: Element, name: string): string | null | undefined
  getInternalData(this: void, holder: object): InternalData
  getSwapSpecification(source: Element, swap?: string): SwapSpec
  makeSettleInfo(target: Element): SettleInfo
  querySelectorExt(this: void, from: Element, selector: string): unknown
  settleImmediately(tasks: unknown[]): void
  triggerEvent(element: Element, name: string, detail?: object): boolean
  /** From 2.0.0 on. */
  swap(target: Element, html: string, spec: SwapSpec, options: { contextElement: Element; eventInfo: object }): void
  /** In 1.9 only. */
  selectAndSwap(style: string, target: Element, source: object, html: string, settleInfo: SettleInfo): void
}

/** What htmx notes on an element or an event. */
export interface InternalData {
  queuedRequests?: unknown[]
  /** The element's request in flight. htmx queues any other behind it. */
  xhr?: XMLHttpRequest | null
  /** What the `changed` modifier last saw: a field's value, or from 2.0.3 on a map of values by trigger and field. */
  lastValue?: string | WeakMap<object, WeakMap<Element, string>>
  /** On an event: the trigger that matched it. */
  triggerSpec?: object
}

export interface SwapSpec {
  swapStyle: string
  settleDelay?: number
  show?: string
}

export interface SettleInfo {
  tasks: unknown[]
  elts: Element[]
}

/** The detail of `htmx:configRequest`. */
export interface RequestConfig {
  elt: Element
  /** The usual target, before a header or `responseHandling` names another. */
  target: Element
  verb: string
  path: string
  triggeringEvent?: Event
  headers: Record<string, unknown>
  parameters: Record<string, unknown>
  /** The failed validations. */
  errors: unknown
}

/** The detail of `htmx:confirm`. */
export interface ConfirmDetail extends Pick<RequestConfig, 'elt' | 'verb' | 'path' | 'triggeringEvent'> {
  etc: RequestInfo['etc']
}

/** The detail of `htmx:beforeSend`, which htmx keeps for the whole request. */
export interface RequestInfo {
  xhr: XMLHttpRequest
  target: Element
  boosted: boolean
  /** The `select` given to `htmx.ajax`. */
  select?: string
  /** Set to leave the indicators on while the page navigates. */
  keepIndicators?: boolean
  /** Set once the swap event has passed. */
  successful?: boolean
  requestConfig: RequestConfig
  pathInfo: { finalRequestPath: string; anchor?: string }
  etc: {
    targetOverride?: Element
    headers?: Record<string, unknown>
    values?: object
    select?: string
    swapOverride?: string
    push?: string
    replace?: string
    selectOOB?: string
    /** Set by `htmx.ajax`. */
    returnPromise?: boolean
    /** An option of `htmx.ajax` that handles the response instead of htmx. */
    handler?: unknown
  }
}

/** The options of a request, which htmx calls `etc`. */
export type Options = RequestInfo['etc']

/** The detail of `htmx:beforeSwap`. */
export interface SwapInfo extends RequestInfo {
  shouldSwap: boolean
  isError: boolean
  serverResponse: string
  selectOverride?: string
  /** From 2.0.3 on. */
  swapOverride?: string
}
