// A job is the requests of one source. A later one takes the place of an earlier one.

export interface Job {
  /** The `sentAt` of its latest request, and of its latest that has had an outcome. */
  sent: number
  ended: number
  /** Whether its latest request is a retry. */
  isRetry?: boolean
  /** The message that has been told of its failing, until it succeeds. */
  reportedTo?: WeakRef<Element>
}

const jobs = new WeakMap<Element, Record<string, Job>>()

/** `htmx.ajax` without a source has the body for one, so there the method and the path tell the jobs apart. */
export function jobOf(source: Element, method: string, path: string): Job {
  if (!jobs.has(source)) jobs.set(source, {})
  return (jobs.get(source)![source === document.body ? method + path : ''] ??= { sent: 0, ended: 0 })
}

let ticks = 0

/** Puts moments in order, which a browser's coarse clock cannot. */
export const tick = (): number => ++ticks
