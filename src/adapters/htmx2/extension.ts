// The adapter for htmx 1.9 and 2. It hands htmx's events to the hooks that the build gives it.
import { NAME } from '../../htmx/name.js'
import { attributeOf } from '../../lookup/names.js'
import { closest } from '../../lookup/tree.js'
import { requestInfos } from './routing.js'
import type { Api, Core2, Htmx2, RequestInfo, SwapInfo } from './types.js'

/** The build's hooks, by the name of the htmx event. */
type Hooks = Record<string, (core: Core2, info: SwapInfo) => unknown>

const noteRequest = ({ detail }: CustomEvent<RequestInfo>): unknown =>
  detail.xhr && requestInfos.set(detail.xhr, detail)

export function extendHtmx2(htmx: Htmx2, hooks: Hooks): void {
  let core: Core2
  const sentFromInside = new WeakSet<XMLHttpRequest>()

  /**
   * htmx does not call `onEvent` for the swap event of a target outside `hx-ext`. So we listen on the target for
   * `htmx:before-swap`, which fires after the page's `htmx:beforeSwap` listeners. A target gets this listener only
   * once.
   */
  function onSwapAtTarget(this: Element, event: Event): void {
    const { detail, target } = event as CustomEvent<SwapInfo>
    // `hx-ext` is checked only now, because an `HX-Trigger` listener may just have removed the target from the page.
    if (target === this && sentFromInside.has(detail.xhr) && !isSwitchedOn(this)) hooks['htmx:beforeSwap'](core, detail)
  }

  function onSend({ xhr, target }: RequestInfo): void {
    sentFromInside.add(xhr)
    target.addEventListener('htmx:before-swap', onSwapAtTarget)
  }

  /**
   * Other extensions fire the swap event without a request. htmx also calls us for a target inside `hx-ext` when the
   * source has `ignore:`.
   */
  const isForUs = ({ xhr, requestConfig }: SwapInfo): boolean =>
    sentFromInside.has(xhr) || (requestConfig && isSwitchedOn(requestConfig.elt) !== false)

  // This also hears of a request whose source is outside `hx-ext`.
  window.addEventListener('htmx:beforeSend', noteRequest as EventListener, true)
  htmx.defineExtension(NAME, {
    init(api: Api): void {
      core = { htmx, api, find: api.querySelectorExt }
    },
    // About twenty events of each request arrive here, so `detail` is read only for those that we need.
    onEvent(name: string, event: CustomEvent<SwapInfo>): void {
      if (name === 'htmx:beforeSend') onSend(event.detail)
      if (name !== 'htmx:beforeSwap' || isForUs(event.detail)) hooks[name]?.(core, event.detail)
    },
  })
}

/**
 * Whether the nearest `hx-ext` that names this extension turns it on, or off by `ignore:`. Returns nothing if none
 * names it.
 */
export function isSwitchedOn(element: Element | null): boolean | undefined {
  const holder = element && closest(element, '[hx-ext],[data-hx-ext]')
  if (!holder) return
  // Split as htmx does it: only at commas, with spaces dropped.
  const names = attributeOf(holder, 'ext').replaceAll(' ', '').split(',')
  const name = names.find((one) => one === NAME || one === `ignore:${NAME}`)
  return name ? name === NAME : isSwitchedOn(holder.parentElement)
}
