// The parts of htmx 4 that the adapter uses.
import type { Core, Htmx } from '../../htmx/core.js'

export interface Htmx4 extends Htmx {
  config: Htmx['config'] & {
    defaultSwap: string
    defaultTimeout: number
    noSwap: (number | string)[]
    history: boolean | string
    extensions?: string
  }
  registerExtension(name: string, extension: object): false | undefined
  find(from: Element, selector: string): Element | undefined
  parseInterval(interval: string | number): number | undefined
  initialize(): void
  swap(ctx: Context): Promise<void>
  ajax(verb: string, path: string, options: object): Promise<void>
}

export interface Core4 extends Core<Htmx4> {
  api: Api
}

export interface Api {
  attributeValue(this: void, element: Element, name: string): string | undefined
  /** The same, but returns what `use` makes of the value and of the element that has it. */
  attributeValue<Result>(
    this: void,
    element: Element,
    name: string,
    byDefault: undefined,
    use: (value: string, holder: Element) => Result,
  ): Result
  insertContent(task: SwapTask): Promise<void>
  /** The parser for values such as `target:#errors swap:innerHTML`. */
  HCON: { parse(value?: string): Record<string, string | undefined> }
}

/** All that htmx knows about one request. */
export interface Context {
  /** How far the request has come. It starts with "error" once anything has thrown. */
  status: string
  sourceElement: Element
  sourceEvent: Partial<SubmitEvent>
  /** The `event` given to `htmx.ajax`. */
  event?: Event
  /** The `values` given to `htmx.ajax`. */
  values?: object
  /** The values of `hx-vals`, before they became text. */
  vals?: object
  transition?: boolean
  /** An element, until htmx puts in the selector from `HX-Retarget` or `hx-status:`. */
  target?: Element | string
  swap: string
  select?: string
  selectOOB?: string
  push?: string
  replace?: string
  title?: string
  text?: string
  /** Set once the request is about to be sent. */
  fetch?: typeof fetch
  requestTimeout?: ReturnType<typeof setTimeout>
  /** Set by an extension that has taken over the response. */
  extensionPromise?: Promise<void>
  request: {
    action: string
    method: string
    headers?: Record<string, string>
    /** For a GET and a DELETE, htmx moves these values into the URL after `htmx:config:request`. */
    body?: FormData | URLSearchParams | null
    signal?: AbortSignal
    abort?(): void
    timeout?: string | number
    anchor?: string
  }
  /** Absent until the response has begun to arrive. */
  response: { status: number; headers?: Headers; raw?: Response }
  /** The `HX-` response headers, by their names in lower case without `hx` and dashes. */
  hx: Record<string, string | undefined>
}

/** What htmx notes on an element: here, the values that the `changed` modifier has seen. */
export interface ElementData {
  _htmx?: { triggerSpecs: { values?: WeakMap<Element, string> }[] }
  _htmx_state?: { changedValues?: WeakMap<Element, string> }
}

export interface Detail {
  ctx: Context
}

export interface SwapDetail extends Detail {
  tasks: SwapTask[]
}

export interface SwapTask {
  type?: string
  /** Missing if the target of an `<hx-partial>` is not in the page. */
  target?: Node
  fragment: DocumentFragment
  swapSpec: string | SwapSpec
}

export interface SwapSpec {
  style: string
}
