// The parts of htmx 4 that the adapter uses.
import type { Htmx } from '../config.js'
import type { Plan } from '../plan.js'

export interface Htmx4 extends Htmx {
  config: Htmx['config'] & { noSwap: (number | string)[]; implicitInheritance?: boolean; extensions?: string }
  registerExtension(name: string, extension: Extension): false | undefined
  /** Ours: set once the extension has been offered to this instance. */
  'response-targets'?: true
  find(from: Element, selector: string): unknown
  swap(ctx: Context): Promise<void>
}

export interface Extension {
  init(api: Api): void
  htmx_after_request(source: Element, detail: { ctx: Context }): void
  htmx_before_swap(source: Element, detail: { ctx: Context; tasks: SwapTask[] }): boolean
  htmx_finally_request(source: Element, detail: { ctx: Context }): void
}

export interface Api {
  attributeValue(element: Element, name: string): string | undefined
}

/** All that the core knows about one request. */
export interface Context {
  /** How far the request has come. It starts with "error" once anything has thrown. */
  status: string
  sourceEvent: Partial<Event>
  /** The `event` given to `htmx.ajax`. */
  event?: Event
  target?: Element
  swap: string
  select?: string
  selectOOB?: string
  push?: string
  replace?: string
  text?: string
  /** Set once the request is about to be sent. */
  fetch?: unknown
  request: { headers: Record<string, string>; signal: AbortSignal }
  response: { status: number }
  /** The `HX-` response headers, by their names in lower case without `hx` and dashes. */
  hx: Record<string, string | undefined>
  /** Ours: carries the plan from one hook to the next. */
  'response-targets'?: Plan
}

export interface SwapTask {
  type?: string
  target: Element
  fragment: DocumentFragment
  swapSpec: string
}
