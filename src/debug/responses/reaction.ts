// Watches how the page reacts in the moment after an outcome, whichever code causes the change.
import { isHtmx4 } from '../../adapters/any-htmx.js'
import { NAME } from '../../htmx/name.js'
import { withMetaCharacter } from '../../lookup/names.js'
import type { CoreView } from '../core-view.js'

/** Long enough for a swap to settle and a message to fade in. */
const WATCH_MILLISECONDS = 300

export interface Reaction {
  /** Whether anything new can be seen. */
  hasChanged: boolean
  /**
   * Whether the page has cancelled the swap or the fallback, or has responded without new markup, as with `alert()`.
   */
  hasResponded: boolean
  /** Whether the requesting element was in the page at the outcome, and has left it since. */
  hasRemovedSource: boolean
  /** The changes that added a node. */
  additions: MutationRecord[]
}

export const canBeSeen = (element: Element): boolean =>
  element.isConnected && element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) !== false

/** The attributes that htmx and loading indicators change after every request. */
const ROUTINE = /^(disabled|aria-busy|data-(disabled-by-htmx|htmx-powered))$/

const withoutHtmxClasses = (classes: string | null): string => `${classes?.match(/(?<!\S)(?!htmx-)\S+/g) ?? ''}`

function isNoticeable({ type, target, addedNodes, attributeName, oldValue }: MutationRecord): boolean {
  if (type === 'attributes') {
    const value = (target as Element).getAttribute(attributeName!)
    if (attributeName === 'class') return withoutHtmxClasses(value) !== withoutHtmxClasses(oldValue)
    return value !== oldValue && !ROUTINE.test(attributeName!)
  }
  return (type === 'childList' ? [...addedNodes] : [target]).some((node) =>
    node instanceof Element
      ? canBeSeen(node)
      : /\S/.test(node.textContent!) && !!node.parentElement && canBeSeen(node.parentElement),
  )
}

let alerts = 0

/** `alert()` fires no event, so the debug build wraps it. The other builds leave it alone. */
export function countAlerts(): void {
  const { alert } = window
  window.alert = (...message): void => {
    alerts++
    alert.apply(window, message)
  }
}

export async function watchReaction({ htmx, config }: CoreView, source: Element): Promise<Reaction> {
  const swapEvent = isHtmx4(htmx) ? withMetaCharacter('htmx:before:swap', config) : 'htmx:beforeSwap'
  const [cancellable, telling] = [
    [swapEvent, `${NAME}:fallback`],
    ['toggle', 'invalid', 'beforeunload'],
  ]
  const alertsBefore = alerts
  const wasInPage = source.isConnected
  const events: Event[] = []
  const records: MutationRecord[] = []
  const hear = (event: Event): number => events.push(event)
  // Each change is checked twice, because it may be gone by the end or may only have faded in by then.
  let hasShownAtOnce = false
  const observer = new MutationObserver((more) => {
    hasShownAtOnce ||= more.some(isNoticeable)
    for (const record of more) records.push(record)
  })

  for (const name of [...cancellable, ...telling]) window.addEventListener(name, hear, true)
  observer.observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
    attributeOldValue: true,
  })
  await new Promise((over) => setTimeout(over, WATCH_MILLISECONDS))
  observer.disconnect()
  for (const name of [...cancellable, ...telling]) window.removeEventListener(name, hear, true)

  return {
    hasChanged: hasShownAtOnce || records.some(isNoticeable),
    hasResponded:
      alerts > alertsBefore || events.some((event) => event.defaultPrevented || telling.includes(event.type)),
    hasRemovedSource: wasInPage && !source.isConnected,
    additions: records.filter(({ addedNodes }) => addedNodes.length),
  }
}
