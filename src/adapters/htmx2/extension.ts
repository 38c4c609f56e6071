// The adapter for htmx 1.9 and 2. It hands htmx's events to the hooks that the build gives it.
import { NAME } from '../../htmx/name.js'
import { isSwitchedOn } from './hx-ext.js'
import type { Api, Core2, Htmx2, RequestInfo, SwapInfo } from './types.js'

/** By the name of an event. */
type Hooks = Record<string, (core: Core2, info: SwapInfo) => unknown>

export function extendHtmx2(htmx: Htmx2, hooks: Hooks): void {
  let core: Core2
  const sentFromInside = new WeakSet<XMLHttpRequest>()

  /** For a target outside `hx-ext`, `onEvent` misses the swap event. Its dashed twin also follows the page's listeners. */
  function listenOnTarget({ xhr, target }: RequestInfo): void {
    const listener = (event: Event): void => {
      const { detail } = event as CustomEvent<SwapInfo>
      // Asked only now, since an `HX-Trigger` listener may just have taken the target out of the page.
      if (detail.xhr === xhr && !isSwitchedOn(target)) hooks['htmx:beforeSwap'](core, detail)
    }
    target.addEventListener('htmx:before-swap', listener)
    xhr.addEventListener('loadend', () => target.removeEventListener('htmx:before-swap', listener))
  }

  /** Other extensions fire the swap event with no request behind it. And the target brings it for a source that is off. */
  const isOurs = ({ xhr, requestConfig }: SwapInfo): boolean =>
    sentFromInside.has(xhr) || (requestConfig && isSwitchedOn(requestConfig.elt) !== false)

  htmx.defineExtension(NAME, {
    init(api: Api): void {
      core = { htmx, api, find: api.querySelectorExt }
    },
    onEvent(name: string, { detail }: CustomEvent<SwapInfo>): void {
      if (name === 'htmx:beforeSend') {
        sentFromInside.add(detail.xhr)
        listenOnTarget(detail)
      }
      if (name !== 'htmx:beforeSwap' || isOurs(detail)) hooks[name]?.(core, detail)
    },
  })
}
