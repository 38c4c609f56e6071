// The entry `htmx-response-targets/debug`, imported in place of `htmx-response-targets`.
import { earlierGlobal } from '../setup/page-htmx.js'
import htmx from 'htmx.org'
import { extendFull } from '../builds/full.js'
import { startBundled } from '../setup/bundled.js'
import { NAME } from '../htmx/name.js'
import { debug, type DebugTools } from '../debug/tools.js'

export * from './full-register.js'
export type { ExplainedRule, Explanation, WinningRule } from '../debug/explain.js'
export type { Finding, FindingKind } from '../debug/finding.js'
export type { DebugTools } from '../debug/tools.js'

let tools: DebugTools | undefined
startBundled(htmx, earlierGlobal, extendFull, (found) => (tools = debug(found)))

function loadedTools(): DebugTools {
  if (!tools) throw new Error(`${NAME}: htmx is not loaded, or is too old`)
  return tools
}

export const explain: DebugTools['explain'] = (element, outcome) => loadedTools().explain(element, outcome)
export const audit: DebugTools['audit'] = (root) => loadedTools().audit(root)
