import { NAME } from './name.js'
import type { Config } from './options.js'

/** What every version of htmx has. */
export interface Htmx {
  version: string
  config: Config
  [INSTALLED]?: Installed<Core>
  /** Only htmx 4 needs `force`, for an element that it has cleaned up. */
  process(element: Element, force?: boolean): void
}

/** One copy of htmx, as the other folders see it. */
export interface Core<Instance extends Htmx = Htmx> {
  htmx: Instance
  /** htmx's own resolver for the values of `hx-target`. It throws on an invalid selector. */
  find(from: Element, selector: string): unknown
}

/** Two copies of our script share no variable, so they keep a note on the htmx object under this key. */
export const INSTALLED = Symbol.for(NAME)

/** Which build has loaded. On htmx 4 the lite build leaves its `Core` instead, which the full build needs to take over. */
export type Installed<LiteCore> = 'lite' | 'full' | LiteCore
