import type { Config } from '../setup/options.js'
import { capabilitiesOf, type Capability } from './capabilities.js'

/** What every version of htmx has. */
export interface Htmx {
  version: string
  config: Config
}

/** One htmx, as the lookup and the plan see it. */
export interface Core {
  config: Config
  has: Record<Capability, boolean>
  /** Its own resolver for what `hx-target` takes. It throws on an invalid selector. */
  find(from: Element, selector: string): unknown
}

export const coreOf = (htmx: Htmx, find: Core['find']): Core => ({
  // A page may replace the whole object.
  get config(): Config {
    return htmx.config
  },
  has: capabilitiesOf(htmx.version),
  find,
})
