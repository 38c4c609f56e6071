// The lite build: target rules, and a word about any other.
import { isHtmx4, type AnyHtmx } from '../adapters/any-htmx.js'
import { extendHtmx2 } from '../adapters/htmx2/adapter.js'
import * as routing2 from '../adapters/htmx2/routing.js'
import type { Core2, RequestInfo, SwapInfo } from '../adapters/htmx2/types.js'
import { extendHtmx4, isForRules } from '../adapters/htmx4/adapter.js'
import { beforeHeadMerge, escapeJsonEarly } from '../adapters/htmx4/head.js'
import * as routing4 from '../adapters/htmx4/routing.js'
import type { Context, Core4, Detail, SwapDetail } from '../adapters/htmx4/types.js'
import type { Core } from '../core/core.js'
import { INSTALLED } from '../core/installed.js'
import { fillInDefaults, isOn, ROUTING_DEFAULTS, wildcardOf } from '../core/options.js'
import { tellNeedsFull } from '../effects/needs-full.js'
import { reportProblem } from '../effects/problems.js'
import { FAILURE_PATTERNS, patternsForStatus } from '../lookup/outcome.js'
import { rulesFor, type Rule } from '../lookup/rules.js'
import type { RouteExchange } from '../plan/exchange.js'
import { routeOf, type Route } from '../plan/route.js'

const needsFull = (aspect: string): boolean => aspect !== 'target'

function rulesOf(core: Core, source: Element, patterns: string[]): Rule[] {
  const rules = rulesFor(core, source, patterns, needsFull)
  for (const { aspect, attribute } of rules) if (needsFull(aspect)) tellNeedsFull(attribute)
  if (isOn(core.htmx.config.responseTargetLoginUrl)) tellNeedsFull('responseTargetLoginUrl')
  return rules
}

function lookUp(exchange: RouteExchange<number>): Route {
  const { core, source, outcome } = exchange
  return routeOf(rulesOf(core, source, patternsForStatus(outcome, wildcardOf(core.htmx.config))), exchange)
}

function decide(exchange: RouteExchange<number>, isQuiet?: boolean): Route {
  const route = lookUp(exchange)
  if (route.error && !isQuiet) reportProblem(route.rule!, route.error, exchange.source, exchange.outcome)
  return route
}

function routeOnHtmx2(core: Core2, info: SwapInfo): void {
  const { target } = decide(routing2.routeExchangeOf(core, info))
  if (!target) return
  routing2.swapInto(target, core, info)
  routing2.keepJsonText(core, info)
}

/** A failure has nothing to route, but may be what a rule of the full build was waiting for. */
function hearOfFailure(core: Core2, { xhr, requestConfig }: RequestInfo): void {
  for (const failure of ['error', 'timeout'])
    xhr.addEventListener(failure, () => rulesOf(core, requestConfig.elt, FAILURE_PATTERNS))
}

function hooksOnHtmx4(core: Core4): object {
  const routes = new WeakMap<Context, Route>()
  const isInCharge = (): boolean => core.htmx[INSTALLED] === core
  core.htmx[INSTALLED] = core

  beforeHeadMerge(core, (ctx) => {
    const route = isInCharge() ? lookUp(routing4.routeExchangeOf(core, ctx)) : {}
    if (route.target) escapeJsonEarly(ctx)
    return !(route.error && routing4.wouldDoHarm(core, ctx))
  })

  return {
    htmx_before_request: (_source: Element, { ctx }: Detail) => routing4.noteSource(ctx),
    htmx_error(source: Element): void {
      if (isInCharge()) rulesOf(core, source, FAILURE_PATTERNS)
    },
    htmx_after_request(_source: Element, { ctx }: Detail): void {
      if (!isInCharge() || !isForRules(ctx)) return
      const route = decide(routing4.routeExchangeOf(core, ctx), routing4.sentAfterRemoval.has(ctx))
      routes.set(ctx, route)
      if (route.target) routing4.swapInto(route.target, core, ctx)
    },
    htmx_before_swap(_source: Element, detail: SwapDetail): void {
      const route = routes.get(detail.ctx)
      if (route?.target) routing4.aimAtTarget(route, core, detail)
      if (route?.error && routing4.wouldDoHarm(core, detail.ctx)) routing4.swapNothing(detail)
    },
  }
}

export function extendLite(htmx: AnyHtmx): void {
  if (INSTALLED in htmx) return
  htmx[INSTALLED] = false
  fillInDefaults(htmx.config, ROUTING_DEFAULTS)
  if (isHtmx4(htmx)) extendHtmx4(htmx, hooksOnHtmx4)
  else extendHtmx2(htmx, routeOnHtmx2, hearOfFailure)
}
