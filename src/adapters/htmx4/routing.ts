// The steps that both builds take on htmx 4.
import { isErrorStatus } from '../../lookup/outcome.js'
import type { BasicExchange } from '../../plan/exchange.js'
import { headerValuesOf, piecesOf } from '../../plan/sent-texts.js'
import { escapeText, mediaTypeOf } from '../../plan/text.js'
import type { TargetPlan } from '../../plan/target-plan.js'
import { statusHandlingOf } from './hx-status.js'
import type { Context, Core4, SwapDetail } from './types.js'

/**
 * The requests that left a queue after their source was replaced, as after a double click. Their broken rules are not
 * reported.
 */
export const sentAfterRemoval = new WeakSet<Context>()

export function noteSource(ctx: Context): void {
  if (!ctx.sourceElement.isConnected) sentAfterRemoval.add(ctx)
}

/** Finds an element as htmx would for `hx-target`, or returns nothing. */
export function locate(core: Core4, source: Element, selector: string): Element | undefined {
  // For `this`, htmx 4 looks for an element with `hx-target="this"`, even if the word came from a header.
  if (selector === 'this' && core.api.attributeValue(source, 'hx-target') !== 'this') return
  try {
    return core.htmx.find(source, selector)
  } catch {
    // htmx reports an invalid selector itself, if it goes on to use it.
  }
}

export const sentValuesOf = ({ request: { action, headers, body } }: Context): unknown[] => [
  piecesOf(action),
  headerValuesOf(headers),
  body,
  // An extension may have encoded the body itself.
  piecesOf(`${body}`),
]

export function basicExchangeOf(core: Core4, ctx: Context): BasicExchange<number> {
  const { sourceElement: source, hx } = ctx
  const usualTarget = (ctx.target || source) as Element
  const target = hx.retarget ? locate(core, source, hx.retarget) : usualTarget
  const isRetargeted = !!target && !!hx.retarget
  return {
    core,
    source,
    outcome: ctx.response.status,
    target,
    usualTarget,
    isRetargeted: () => isRetargeted,
    // htmx.ajax makes up an event without a type, unless it is given one.
    namesTarget: () =>
      !!(ctx.target !== source || ctx.event || !ctx.sourceEvent.type || core.api.attributeValue(source, 'hx-target')),
    mediaType: () => mediaTypeOf(ctx.response.headers?.get('content-type')),
    sentValues: () => sentValuesOf(ctx),
  }
}

export const handlingOf = (core: Core4, ctx: Context): string | false | undefined =>
  statusHandlingOf(core.htmx, core.api.attributeValue, ctx.sourceElement, ctx.response.status)

/**
 * htmx 4 applies `noSwap` and `hx-status:` after every hook. This makes it ignore that one write, and keeps those of
 * listeners and headers.
 */
export function shieldFromStatusHandling(ctx: Context, key: 'swap' | 'select'): void {
  let value = ctx[key]
  Object.defineProperty(ctx, key, {
    get: () => value,
    set(written: string): void {
      if (ctx.status !== 'response received') value = written
    },
  })
}

export function swapInto(target: Element, core: Core4, ctx: Context, exchange: BasicExchange): void {
  ctx.target = target
  ctx.hx.retarget = ''
  ctx.text &&= escapeText(ctx.text, exchange)
  if (handlingOf(core, ctx) === false) shieldFromStatusHandling(ctx, 'swap')
}

/**
 * Sends the main content to the rule's target alone, overriding the `target:` modifier and the hx-targets extension.
 */
export function retargetMainSwap({ rule, target }: TargetPlan, core: Core4, { ctx, tasks }: SwapDetail): void {
  const [main, ...copies] = tasks.filter(({ type }) => type === 'main')
  // If `ctx.target` has changed, `hx-status:` or a listener has overridden the rule.
  if (!main || !rule || rule.value === 'default' || ctx.target !== target) return
  main.target = target
  // hx-targets makes copies of the main task, either before this hook or after it.
  for (const copy of copies) tasks.splice(tasks.indexOf(copy), 1)
  if (core.api.attributeValue(ctx.sourceElement, 'hx-targets')) main.type = 'partial'
}

/**
 * Whether htmx would swap this error into the usual target by default. After a broken rule, that would often replace
 * the form.
 */
export const wouldSwapUnroutedError = (core: Core4, ctx: Context): boolean =>
  isErrorStatus(ctx.response.status) && !handlingOf(core, ctx)

/** The swap's events still fire, because hx-pending and other extensions wait for them. */
export function swapNothing({ ctx, tasks }: SwapDetail): void {
  tasks.length = 0
  ctx.title = ctx.hx.pushurl = ctx.hx.replaceurl = ctx.push = ctx.replace = ''
}
