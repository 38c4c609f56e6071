// The steps that both builds take on htmx 4.
import { isErrorStatus, patternsForStatus } from '../../lookup/outcome.js'
import { escapeAndReport } from '../../page/problems.js'
import { mediaTypeOf } from '../../plan/body-type.js'
import type { BasicExchange } from '../../plan/exchange.js'
import { styleOf } from '../../plan/swap-style.js'
import type { TargetPlan } from '../../plan/target-plan.js'
import type { Context, Core4, Htmx4, SwapDetail, SwapSpec } from './types.js'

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
  if (selector === 'this') {
    return core.api.attributeValue(source, 'hx-target', undefined, (value, holder) =>
      value === 'this' ? holder : undefined,
    )
  }
  try {
    return core.htmx.find(source, selector)
  } catch {
    // htmx reports an invalid selector itself, if it goes on to use it.
  }
}

export function basicExchangeOf(core: Core4, ctx: Context): BasicExchange<number> {
  const { sourceElement: source, hx, request } = ctx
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
    text: ctx.text ?? '',
    mediaType: () => mediaTypeOf(ctx.response.headers?.get('content-type')),
    chosenSwap: statusOptionsOf(core, ctx).swap ?? hx.reswap,
    usualSwapStyle: () => styleOf(ctx.swap) || core.htmx.config.defaultSwap,
    // The values of a GET or a DELETE are in its URL.
    sends: (name) => new URLSearchParams((request.body as URLSearchParams) ?? request.action.split('?')[1]).has(name),
  }
}

export const handlingOf = (core: Core4, ctx: Context): string | false | undefined =>
  statusHandlingOf(core.htmx, core.api.attributeValue, ctx.sourceElement, ctx.response.status)

/** What the `hx-status:` attribute that htmx applies says, as in `{ target: '#errors' }`. */
export const statusOptionsOf = (core: Core4, ctx: Context): Record<string, string | undefined> =>
  core.api.HCON.parse(handlingOf(core, ctx) || '')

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

export function swapInto(target: Element, core: Core4, ctx: Context): void {
  ctx.target = target
  ctx.hx.retarget = ''
  if (handlingOf(core, ctx) === false) shieldFromStatusHandling(ctx, 'swap')
}

/** A response that we route must be safe to parse, and so must any error that htmx swaps by itself. */
export const needsEscaping = ({ target }: TargetPlan, core: Core4, ctx: Context): boolean =>
  !!target || (isErrorStatus(ctx.response.status) && handlingOf(core, ctx) !== false)

export function escapeBody(plan: TargetPlan, core: Core4, ctx: Context, exchange: BasicExchange): void {
  if (needsEscaping(plan, core, ctx)) ctx.text &&= escapeAndReport(exchange)
}

/** Gives the main content its safe style, and sends it to the rule's target alone, whatever `target:` or hx-targets says. */
export function adjustMainSwap({ rule, target, safeStyle }: TargetPlan, core: Core4, { ctx, tasks }: SwapDetail): void {
  const [main, ...copies] = tasks.filter(({ type }) => type === 'main')
  // If `ctx.target` has changed, `hx-status:` or a listener has overridden the rule.
  if (!main || !rule || ctx.target !== target) return
  if (safeStyle) (main.swapSpec as SwapSpec).style = safeStyle
  if (rule.value === 'default') return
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

/**
 * How the page tells htmx 4 to handle a status: the value of an `hx-status:` attribute, or `false` if `noSwap` lists
 * the status. For a 404, htmx tries 404, 40x and 4xx in that order.
 */
export function statusHandlingOf(
  htmx: Htmx4,
  attributeValue: (element: Element, name: string) => string | undefined,
  source: Element,
  status: number,
): string | false | undefined {
  for (const pattern of patternsForStatus(status, 'x').slice(0, 3)) {
    if (htmx.config.noSwap.map(String).includes(pattern)) return false
    const attribute = attributeValue(source, `hx-status:${pattern}`)
    if (attribute) return attribute
  }
}
