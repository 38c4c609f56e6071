// The adapter for htmx 1.9 and 2. It hands htmx's events to the hooks that the build gives it.
import { NAME } from '../../htmx/name.js'
import { isSwitchedOn } from './hx-ext.js'
import type { Api, Core2, Htmx2, RequestInfo, SwapInfo } from './types.js'

/** By the name of an event. */
type Hooks = Record<string, (core: Core2, info: SwapInfo) => unknown>

export function extendHtmx2(htmx: Htmx2, hooks: Hooks): void {
  let core: Core2
  const sentFromInside = new WeakSet<XMLHttpRequest>()

  /**
   * For a target outside `hx-ext`, `onEvent` misses the swap event. Its dashed twin also follows the page's listeners.
   * An element gets this listener once, however many requests it is the target of.
   */
  function onSwapAtTarget(this: Element, event: Event): void {
    const { detail, target } = event as CustomEvent<SwapInfo>
    // Asked only now, since an `HX-Trigger` listener may just have taken the target out of the page.
    if (target === this && sentFromInside.has(detail.xhr) && !isSwitchedOn(this)) hooks['htmx:beforeSwap'](core, detail)
  }

  function onSend({ xhr, target }: RequestInfo): void {
    sentFromInside.add(xhr)
    target.addEventListener('htmx:before-swap', onSwapAtTarget)
  }

  /** Other extensions fire the swap event with no request behind it. And the target brings it for a source that is off. */
  const isForUs = ({ xhr, requestConfig }: SwapInfo): boolean =>
    sentFromInside.has(xhr) || (requestConfig && isSwitchedOn(requestConfig.elt) !== false)

  htmx.defineExtension(NAME, {
    init(api: Api): void {
      core = { htmx, api, find: api.querySelectorExt }
    },
    // Some twenty events of each request come here, so `detail` is read only for those that matter.
    onEvent(name: string, event: CustomEvent<SwapInfo>): void {
      if (name === 'htmx:beforeSend') onSend(event.detail)
      if (name !== 'htmx:beforeSwap' || isForUs(event.detail)) hooks[name]?.(core, event.detail)
    },
  })
}
