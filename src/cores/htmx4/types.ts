// The parts of htmx 4 that the adapter uses.
import type { Htmx } from '../core.js'

export interface Htmx4 extends Htmx {
  config: Htmx['config'] & { noSwap: (number | string)[]; implicitInheritance?: boolean; extensions?: string }
  registerExtension(name: string, extension: object): false | undefined
  find(from: Element, selector: string): unknown
  swap(ctx: Context): Promise<void>
}

export interface Api {
  attributeValue(element: Element, name: string): string | undefined
}

/** All that htmx knows about one request. */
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
}

export interface Detail {
  ctx: Context
}

export interface SwapTask {
  type?: string
  target: Element
  fragment: DocumentFragment
  swapSpec: string
}
