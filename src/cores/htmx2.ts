// The adapter for `htmx.defineExtension`: htmx 1.9 and 2.
import { setting } from '../config.js'
import { makePlan, type Plan } from '../plan.js'
import { NAME } from '../report.js'
import { attributeOf, rulesFor } from '../rules.js'
import type { Outcome } from '../status.js'
import { clear, swapTemplate } from './htmx2-swap.js'
import type { Api, Htmx2, RequestInfo, SwapInfo } from './htmx2-types.js'

export const extendHtmx2 = (htmx: Htmx2): void => {
  let api: Api

  // Headers are read from the whole list, since asking for one that CORS hides logs an error.
  const planFor = (info: RequestInfo, outcome: Outcome, quiet?: boolean): Plan =>
    makePlan(htmx, {
      source: info.requestConfig.elt,
      outcome,
      quiet,
      established: info.target,
      hasRetargetHeader: /^hx-retarget:/im.test(info.xhr.getAllResponseHeaders()),
      namesTarget: () =>
        info.boosted || info.etc.returnPromise || api.getClosestAttributeValue(info.requestConfig.elt, 'hx-target'),
      resolve: api.querySelectorExt,
    })

  const route = (info: SwapInfo): void => {
    const plan = planFor(info, info.xhr.status)
    // Before 2.0.5 the core reads `unset` as a selector, and an hx-select cannot be undone.
    const cannotUnset = plan.select === 'unset' && /^1|^2.0.[0-4]$/.test(htmx.version)
    const isSelectionFixed = (): unknown =>
      info.select ||
      /^hx-reselect:/im.test(info.xhr.getAllResponseHeaders()) ||
      (cannotUnset && api.getClosestAttributeValue(info.requestConfig.elt, 'hx-select'))

    if (plan.select && !isSelectionFixed()) {
      info.selectOverride = cannotUnset ? '' : plan.select
      if (plan.template) info.serverResponse = plan.template.innerHTML
    }
    if (plan.routed) {
      info.target = plan.target || info.target
      info.shouldSwap = true
      info.isError = info.isError
        ? !setting(htmx.config.responseTargetUnsetsError)
        : info.xhr.status !== 200 && !!setting(htmx.config.responseTargetSetsError)
    }
    clear(info, plan)
  }

  // The request is the one thing that still reaches us once its source has left the page.
  const watch = (info: RequestInfo): void => {
    const { xhr, etc, target } = info
    const onSwap = ({ detail }: CustomEvent<SwapInfo>): unknown => detail.xhr === xhr && route(detail)
    const onFailure = (failure: Outcome): void => {
      const plan = planFor(info, failure)
      clear(info, plan)
      if (plan.routed) swapTemplate(api, info, plan)
    }

    etc[NAME] = true
    xhr.addEventListener('readystatechange', () => {
      if (xhr.readyState < 4 || !xhr.status) return
      // Most responses are a 200 that no rule matches, which needs no more work.
      etc[NAME] = xhr.status !== 200 || rulesFor(htmx, info.requestConfig.elt, 200).length
      if (!etc[NAME]) return

      // The core settles the swap style and the history before it fires the swap event.
      const plan = planFor(info, xhr.status, true)
      etc.swapOverride = plan.swap || etc.swapOverride
      etc.push = plan['push-url'] || etc.push

      // Outside hx-ext, onEvent misses the swap event. Its dashed twin is next best: it follows the page's listeners.
      let hearsTarget: boolean | undefined
      api.withExtensions(target, (extension) => (hearsTarget ||= extension.onEvent === onEvent))
      if (hearsTarget) return
      target.addEventListener('htmx:before-swap', onSwap as EventListener)
      xhr.addEventListener('loadend', () => target.removeEventListener('htmx:before-swap', onSwap as EventListener))
    })
    xhr.addEventListener('error', () => onFailure('network'))
    xhr.addEventListener('timeout', () => onFailure('timeout'))
  }

  const isIgnored = (info: RequestInfo): unknown =>
    api.getClosestMatch(info.requestConfig.elt, (element) =>
      /ignore: *response-targets/.test(attributeOf(element, 'hx-ext')),
    )

  const onEvent = (name: string, { detail: info }: CustomEvent<SwapInfo>): void => {
    // A request with a handler of its own, such as a preload, is not for the page.
    if (name === 'htmx:beforeSend' && !info.etc.handler) watch(info)
    // Other extensions fire the swap event too, with no request behind it.
    if (name === 'htmx:beforeSwap' && info.requestConfig && (info.etc[NAME] ?? !isIgnored(info))) route(info)
  }

  htmx.defineExtension(NAME, {
    init(coreApi: Api): void {
      api = coreApi
    },
    onEvent,
  })
}
