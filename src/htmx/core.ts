import type { INSTALLED, Installed } from './installed.js'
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
