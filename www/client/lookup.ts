// Follows each request of a stage, and tells the panel of rules what really became of it.
import type { DebugTools, Outcome } from '../../src/entries/debug-import.js'
import { lookupView, type Result } from './lookup-view.js'
import { isLoginUrl } from './session.js'

export interface StageHtmx {
  responseTargets: DebugTools
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each of htmx's events has another detail
export type Listen = (name: string, listener: (detail: any) => void) => void

export function connectLookup(panel: Element, htmx: StageHtmx, on: Listen): void {
  /** The sources whose latest request a message has handled. */
  const fellBack = new WeakSet<Element>()
  let latest: Omit<Result, 'hasFallenBack'> | undefined

  const render = (): void =>
    panel.replaceChildren(...lookupView(latest && { ...latest, hasFallenBack: fellBack.has(latest.source) }))

  /** Call this before the swap, which may take the source away. */
  function note(source: Element, received: Outcome, url = ''): void {
    const isLoginPage = isLoginUrl(url)
    const { fallback, redirect } = htmx.responseTargets.explain(source, 401)
    // A boosted link simply goes to the login page.
    const outcome = isLoginPage && (fallback || redirect) && !source.closest('[hx-boost]') ? 401 : received
    latest = { source, outcome, isLoginPage, explanation: htmx.responseTargets.explain(source, outcome) }
    render()
  }

  on('htmx:beforeSend', ({ requestConfig }) => fellBack.delete(requestConfig.elt))
  on('htmx:beforeOnLoad', ({ requestConfig, xhr }) => note(requestConfig.elt, xhr.status, xhr.responseURL))
  on('htmx:sendError', ({ requestConfig }) => note(requestConfig.elt, 'network'))
  on('htmx:timeout', ({ requestConfig }) => note(requestConfig.elt, 'timeout'))

  on('htmx:before:request', ({ ctx }) => fellBack.delete(ctx.sourceElement))
  on('htmx:before:response', ({ ctx }) => note(ctx.sourceElement, ctx.response.status, ctx.response.raw.url))
  on('htmx:error', ({ ctx }) => {
    if (ctx?.request && !ctx.response) note(ctx.sourceElement, ctx.request.signal.aborted ? 'timeout' : 'network')
  })

  on('response-targets:fallback', ({ source }) => {
    fellBack.add(source)
    render()
  })
  render()
}
