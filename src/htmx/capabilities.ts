import type { Core, Htmx } from './core.js'
import { logError } from './name.js'

/** How the versions of htmx differ: the first version that has each trait, and the first that no longer has it. */
export const CAPABILITIES = {
  /** A response's selection can be changed. */
  select: ['2.0.0'],
  /** A response's selection can be switched off. */
  unselect: ['2.0.5'],
  /** A response's history entry can be changed. */
  pushUrl: ['2.0.8'],
  /** htmx treats a `push` of "false" as if none had been given. */
  falsePushAsAbsent: ['2.0.9', '2.0.11'],
  /** A response's `hx-select-oob` can be changed. */
  selectOob: ['2.0.8'],
  /** An extension can start a whole swap, with `scroll:` and `show:`. */
  ownSwap: ['2.0.0'],
  /** That swap follows `swap:` and `transition:` too. */
  ownSwapDelay: ['2.0.5'],
  /** `<hx-partial>` sends a part of a response to a target of its own. */
  partials: ['2.0.11'],
  /** An out-of-band part may be inside a `<template>`, and `allowNestedOobSwaps` counts. */
  oobInTemplates: ['2.0.0', '4.0.0'],
  /** A selection from a whole page can name its `<body>`. */
  selectBodyTag: ['4.0.0'],
  /** A timeout aborts with a reason. */
  timeoutReason: ['4.0.1'],
} satisfies Record<string, [since: string, until?: string]>

export type Capability = keyof typeof CAPABILITIES

/** A number that sorts as the version does. A suffix such as `-beta1` is ignored. */
const orderOf = (version: string): number =>
  version.split('.', 3).reduce((order, part) => order * 1000 + parseInt(part), 0)

export function has({ htmx }: Core, capability: Capability): boolean {
  const [since, until]: string[] = CAPABILITIES[capability]
  const order = orderOf(htmx.version)
  return order >= orderOf(since) && (!until || order < orderOf(until))
}

// Routing needs only those below, so the lite build does not include the table.
const isHtmx2 = ({ htmx }: Core): boolean => htmx.version[0] === '2'

/** The `textContent` style inserts a response without parsing it. */
export const hasRawTextContent = isHtmx2

/** `htmx.config.disableInheritance` counts. */
export const hasDisableInheritance = isHtmx2

/** htmx 2.0.0 to 2.0.2 settle the swap style before their swap event. */
export const settlesStyleEarly = ({ htmx }: Core): boolean => /^2\.0\.[012]$/.test(htmx.version)

/** Before 1.9.3 htmx gives an extension no way to resolve a target. */
export const isTooOld = ({ version }: Htmx): boolean => !/^(1\.9\.([3-9]|\d\d)|[2-9])/.test(version)

export const reportTooOld = ({ version }: Htmx): void => logError(`needs htmx 1.9.3 or later, found ${version}`)
