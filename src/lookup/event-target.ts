/**
 * The element that an event started at, even inside a shadow root. `composedPath` is slow, so it is asked only then.
 */
export function innermostTargetOf(event: Event): unknown {
  return (event.target as Element | null)?.shadowRoot ? event.composedPath()[0] : event.target
}
