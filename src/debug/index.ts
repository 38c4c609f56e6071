// The entry `htmx-response-targets/debug`, imported in place of `htmx-response-targets`.
import htmx from 'htmx.org'
import type { AnyHtmx } from '../cores/index.js'
import { debug, type DebugTools } from './tools.js'

export * from '../register.js'
export type { ExplainedRule, Explanation, WinningRule } from './explain.js'
export type { Finding, FindingKind } from './finding.js'
export type { DebugTools } from './tools.js'

export const { explain, audit }: DebugTools = debug(htmx as unknown as AnyHtmx)
