// What only a real request can show.
import { headersOf } from '../cores/htmx2/exchange.js'
import { isHtmx4 } from '../cores/index.js'
import { contentFor } from '../effects/content.js'
import { withMetaCharacter } from '../lookup/names.js'
import { kindOf } from '../plan/body.js'
import type { Exchange } from '../plan/exchange.js'
import { makePlan } from '../plan/plan.js'
import type { CoreView } from './core-view.js'
import { nameOf } from './elements.js'
import type { Finding } from './finding.js'
import { imagineExchange } from './trial.js'

function checkPlainText(exchange: Exchange): Finding | undefined {
  if (kindOf(exchange) !== 'plain' || !/<[a-z]/i.test(exchange.text)) return
  const plan = makePlan(exchange)
  if (plan.verdict !== 'swap' || contentFor(plan, exchange)) return
  return {
    kind: 'plain-text-markup',
    element: exchange.source,
    cause: `A ${plan.outcome} for ${nameOf(exchange.source)} is labelled plain text, but holds markup, which is swapped as HTML.`,
    fix: `If it can echo input, add hx-swap-${plan.outcome}="textContent". If it is your own HTML, label it text/html.`,
  }
}

export function watchResponses(core: CoreView, warn: (finding: Finding) => void): void {
  function check(source: Element, status: number, text: string, header: (name: string) => string | undefined): void {
    const finding = checkPlainText({
      ...imagineExchange(core, source, status),
      text,
      contentType: header('content-type') ?? '',
      hasRetargetHeader: !!header('hx-retarget'),
      imposed: { swap: header('hx-reswap') },
    })
    if (finding) warn(finding)
  }
  const on = (name: string, listener: (detail: CustomEvent['detail']) => void): void =>
    document.addEventListener(
      withMetaCharacter(name, core.config),
      (event) => listener((event as CustomEvent).detail),
      true,
    )

  if (!isHtmx4(core.htmx)) {
    on('htmx:beforeOnLoad', ({ requestConfig, xhr }) =>
      check(requestConfig.elt, xhr.status, xhr.response, headersOf(xhr)),
    )
    return
  }
  on('htmx:after:request', ({ ctx: { sourceElement, response, text } }) =>
    check(sourceElement, response.status, text, (name) => response.headers.get(name) ?? undefined),
  )
  warnOfStop(warn)
}

/** `window.stop()` fires no event, so this is the one way to hear of it. The normal build leaves the function alone. */
function warnOfStop(warn: (finding: Finding) => void): void {
  const { stop } = window
  window.stop = (): void => {
    const cause = 'On htmx 4, a request that window.stop() ends looks like a failed connection.'
    warn({
      kind: 'stop-looks-offline',
      element: document.body,
      cause,
      fix: 'Trigger htmx:abort on its element instead.',
    })
    stop.call(window)
  }
}
