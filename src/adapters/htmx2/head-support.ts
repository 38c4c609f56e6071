// After any swap, the head-support extension merges the <head> of the raw response, whatever was swapped.
import type { RequestInfo } from './types.js'

const withheld = new WeakSet<XMLHttpRequest>()

function cancelMerge(event: Event): void {
  if (withheld.has((event as CustomEvent<RequestInfo>).detail.xhr)) event.preventDefault()
}

export function skipHeadMerge(xhr: XMLHttpRequest): void {
  withheld.add(xhr)
  document.addEventListener('htmx:beforeHeadMerge', cancelMerge, true)
}
