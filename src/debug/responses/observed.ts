// Observes each real outcome through htmx's DOM events, so that it also sees requests for which the extension is off.
import { isHtmx4 } from '../../adapters/any-htmx.js'
import { allHeadersOf, isRedirected } from '../../adapters/htmx2/exchange.js'
import { isSwitchedOn } from '../../adapters/htmx2/extension.js'
import type { RequestInfo } from '../../adapters/htmx2/types.js'
import { connectionFailureOf } from '../../adapters/htmx4/connection-failure.js'
import { isHistoryRestore } from '../../adapters/htmx4/extension.js'
import type { Detail } from '../../adapters/htmx4/types.js'
import { withMetaCharacter } from '../../lookup/names.js'
import { isConnectionFailure, type Outcome } from '../../lookup/outcome.js'
import { mediaTypeOf } from '../../plan/body-type.js'
import type { Exchange } from '../../plan/exchange.js'
import { makePlan } from '../../plan/make-plan.js'
import type { Plan } from '../../plan/plan.js'
import type { CoreView } from '../core-view.js'
import type { Finding } from '../finding.js'
import { simulateExchange } from '../simulation.js'
import { watchReaction, type Reaction } from './reaction.js'

export interface Observed {
  exchange: Exchange
  plan: Plan
  /** Whether htmx swaps a response with this status when no rule routes it. */
  isSwappedByHtmx: boolean
  reaction: Promise<Reaction>
}

export type ResponseCheck = (observed: Observed) => Finding | undefined | Promise<Finding | undefined>

type Received = Pick<Exchange, 'text' | 'requestUrl' | 'responseUrl' | 'responseHeaders' | 'isRedirected'>

export function observeOutcomes(core: CoreView, observe: (observed: Observed) => void): void {
  function note(source: Element, outcome: Outcome, reaction: Promise<Reaction>, response?: Received): void {
    const heard = { ...simulateExchange(core, source, outcome), ...response }
    const headers = heard.responseHeaders()
    const exchange = {
      ...heard,
      mediaType: (): string => mediaTypeOf(headers.get('content-type')),
      isRetargeted: (): boolean => headers.has('hx-retarget'),
      isSwapRequested:
        !isConnectionFailure(outcome) &&
        (isHtmx4(core.htmx) ? !!core.statusAttribute(source, outcome) : core.swaps(outcome)),
      chosenSwap: headers.get('hx-reswap') ?? undefined,
    }
    const isSwappedByHtmx = !isConnectionFailure(outcome) && core.swaps(outcome)
    observe({ exchange, plan: makePlan(exchange), isSwappedByHtmx, reaction })
  }

  function on<Heard>(name: string, listener: (detail: Heard) => void): void {
    const onEvent = (event: Event): void => listener((event as CustomEvent<Heard>).detail)
    window.addEventListener(withMetaCharacter(name, core.config), onEvent, true)
  }

  function onResponse4({ ctx }: Detail): void {
    const { sourceElement, response, text, request } = ctx
    if (isHistoryRestore(ctx)) return
    const { status, url, headers, redirected } = response.raw!
    note(sourceElement, status, watchReaction(core, sourceElement), {
      text: text!,
      requestUrl: request.action,
      responseUrl: url,
      isRedirected: redirected,
      responseHeaders: () => headers,
    })
  }

  function onError4({ ctx }: Partial<Detail>): void {
    const failure = ctx && !isHistoryRestore(ctx) && connectionFailureOf(ctx)
    if (failure) note(ctx.sourceElement, failure, watchReaction(core, ctx.sourceElement))
  }

  /** We listen on the `XMLHttpRequest`, because its event comes before any handler of the page. */
  function onSend2(info: RequestInfo): void {
    const {
      xhr,
      etc,
      requestConfig: { elt },
      pathInfo,
    } = info
    if (etc.handler || isSwitchedOn(elt) === false) return
    xhr.addEventListener('readystatechange', () => {
      if (xhr.readyState !== 4) return
      const reaction = watchReaction(core, elt)
      if (xhr.status) {
        note(elt, xhr.status, reaction, {
          text: typeof xhr.response === 'string' ? xhr.response : '',
          requestUrl: pathInfo.finalRequestPath,
          responseUrl: xhr.responseURL,
          isRedirected: isRedirected(info),
          responseHeaders: () => allHeadersOf(xhr),
        })
      }
      xhr.addEventListener('error', () => note(elt, 'network', reaction))
      xhr.addEventListener('timeout', () => note(elt, 'timeout', reaction))
    })
  }

  if (isHtmx4(core.htmx)) {
    on('htmx:after:request', onResponse4)
    on('htmx:error', onError4)
  } else on('htmx:beforeSend', onSend2)
}
