// Frames and search results grow after the browser has scrolled, and WebKit has no scroll anchoring.

let held: { scroll: () => void; top: number; height: number } | undefined

/** Scrolls now, and again each time that the page's height changes, until the user scrolls. */
export function holdScroll(scroll: () => void): void {
  scroll()
  held = { scroll, top: scrollY, height: document.body.offsetHeight }
}

export const releaseScroll = (): void => void (held = undefined)

/** Whether the page was loaded by Back, Forward or a reload. */
export const isReturning = (): boolean =>
  (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming).type !== 'navigate'

const holdTarget = (): void => holdScroll(() => document.getElementById(location.hash.slice(1))?.scrollIntoView())

export function connectScroll(): void {
  new ResizeObserver(() => held && holdScroll(held.scroll)).observe(document.body)
  addEventListener('scroll', () => {
    if (held?.height === document.body.offsetHeight && Math.abs(scrollY - held.top) > 1) releaseScroll()
  })
  addEventListener('hashchange', holdTarget)
  // Otherwise the browser restores the place that the user had scrolled to.
  if (!isReturning()) holdTarget()
}
