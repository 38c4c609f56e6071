import type { AnyHtmx } from '../adapters/any-htmx.js'
import { extendFull } from '../builds/full.js'
import { isTooOld } from '../htmx/capabilities.js'
import { NAME } from '../htmx/name.js'
import type { Outcome } from '../lookup/outcome.js'
import { audit } from './audit.js'
import { viewOf } from './core-view.js'
import { explain, type Explanation } from './explain.js'
import type { Finding } from './finding.js'
import { startWarnings } from './warnings.js'

export interface DebugTools {
  /** Which rule would win each aspect, if a request from `element` ended in `outcome`. */
  explain(this: void, element: Element, outcome: Outcome | `${number}`): Explanation
  /** The mistakes in and below `root`, which is the document unless given. */
  audit(this: void, root?: ParentNode): Finding[]
}

/** Registers the extension, starts the warnings and puts the tools on `htmx.responseTargets`, all only once. */
export function debug(htmx: AnyHtmx & { responseTargets?: DebugTools }): DebugTools | undefined {
  if (htmx.responseTargets) return htmx.responseTargets
  extendFull(htmx)
  if (isTooOld(htmx)) return
  const core = viewOf(htmx)
  startWarnings(core)
  return (htmx.responseTargets = {
    explain: (element, outcome): Explanation => explain(core, element, outcome),
    audit(root: ParentNode = document): Finding[] {
      if (!root?.querySelectorAll)
        throw new TypeError(`${NAME}: audit() takes an element or a document, not ${String(root)}`)
      return audit(core, [root])
    },
  })
}
