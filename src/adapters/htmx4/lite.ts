// What the lite build does on htmx 4. The hooks are listed in the order in which a request passes through them.
import { INSTALLED } from '../../htmx/core.js'
import { checkRulesForNoResponse, planAndReport, planQuietly } from '../../page/lite.js'
import { escapedBodyOf } from '../../plan/escaping.js'
import type { TargetPlan } from '../../plan/target-plan.js'
import { extendHtmx4, isForRules } from './extension.js'
import { beforeHeadMerge, escapeForHead, unescapeAfterHead } from './hx-head.js'
import {
  adjustMainSwap,
  basicExchangeOf,
  escapeBody,
  needsEscaping,
  noteSource,
  sentAfterRemoval,
  swapInto,
  swapNothing,
  wouldSwapUnroutedError,
} from './routing.js'
import type { Context, Core4, Detail, Htmx4, SwapDetail } from './types.js'

export const extendHtmx4Lite = (htmx: Htmx4): void => extendHtmx4(htmx, hooksFor)

function hooksFor(core: Core4): object {
  const plans = new WeakMap<Context, TargetPlan>()
  /** False once the full build has loaded too. */
  const isInCharge = (): boolean => core.htmx[INSTALLED] === core
  core.htmx[INSTALLED] = core

  beforeHeadMerge(core, (ctx) => {
    const exchange = basicExchangeOf(core, ctx)
    if (!isInCharge()) return true
    const plan = planQuietly(exchange)
    if (needsEscaping(plan, core, ctx)) escapeForHead(ctx, (text) => escapedBodyOf({ ...exchange, text }))
    return !(plan.error && wouldSwapUnroutedError(core, ctx))
  })

  return {
    htmx_before_request: (_source: Element, { ctx }: Detail) => noteSource(ctx),
    htmx_error(source: Element): void {
      if (isInCharge()) checkRulesForNoResponse(core, source)
    },
    htmx_after_request(_source: Element, { ctx }: Detail): void {
      if (!isInCharge() || !isForRules(ctx)) return
      unescapeAfterHead(ctx)
      const exchange = basicExchangeOf(core, ctx)
      const plan = sentAfterRemoval.has(ctx) ? planQuietly(exchange) : planAndReport(exchange)
      plans.set(ctx, plan)
      escapeBody(plan, core, ctx, exchange)
      if (plan.target) swapInto(plan.target, core, ctx)
    },
    htmx_before_swap(_source: Element, detail: SwapDetail): void {
      const plan = plans.get(detail.ctx)
      if (plan?.target) adjustMainSwap(plan, core, detail)
      if (plan?.error && wouldSwapUnroutedError(core, detail.ctx)) swapNothing(detail)
    },
  }
}
