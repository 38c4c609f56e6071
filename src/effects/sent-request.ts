// What the effects must know of a request: who started it, when, and how to send it again.
import type { Outcome } from '../lookup/outcome.js'

/** What set a request off. */
export interface Origin {
  starter: 'person' | 'poller' | 'script'
  /** When the person acted, which a `delay:` or a queue may put long before the request. */
  actedAt?: number
}

/** A checkbox's tick, an option's selection or a field's text, by the element that has it. */
export type FieldStates = Map<Element, string | boolean>

export interface SentRequest extends Origin {
  source: Element
  /** In capitals. */
  method: string
  /** Whether it is a boosted GET, which asks for a whole page. */
  isNavigation: boolean
  /** The event that set it off. */
  event?: Partial<Event>
  /** Its submit button and the target given to `htmx.ajax`, without which it would be another request. */
  needs: (Element | null | undefined)[]
  /** Hands it to htmx afresh. The promise settles when htmx has done with it, sent or not. */
  send(event: Partial<Event> | undefined, origin: Origin): Promise<unknown> | undefined
  /** The fields that an error might reset, as they were when it left. */
  fields: FieldStates
  /** Those that its error has reset. */
  refused?: Element[]
  sentAt: number
  isBeingRepeated?: boolean
  /** The message that its outcome has shown, or left on show. */
  message?: Element
}

/** The `sentAt` of a source's latest request, and of its latest that has had an outcome. */
interface Latest {
  sent: number
  ended: number
}

const latestBySource = new WeakMap<Element, Latest>()

export function latestOf(source: Element): Latest {
  if (!latestBySource.has(source)) latestBySource.set(source, { sent: 0, ended: 0 })
  return latestBySource.get(source)!
}

let ticks = 0

/** Puts moments in order, which a browser's coarse clock cannot. */
export const tick = (): number => ++ticks

/** Hovering, focusing and scrolling are not among them: they do not show that a message has been read. */
const DELIBERATE = /^((dbl|aux)?click|(key|mouse|pointer)(down|up|press)|touchend|submit|change|input)$/

export function originOf(event: Partial<Event> | undefined, isPoll: boolean): Origin {
  if (DELIBERATE.test(`${event?.type}`)) return { starter: 'person', actedAt: event!.timeStamp }
  return { starter: isPoll ? 'poller' : 'script' }
}

export function markSent({ source, sentAt }: SentRequest): void {
  latestOf(source).sent = sentAt
}

/** An abort has no outcome, and counts as if the request had not been sent. */
export function markEnded({ source, sentAt }: SentRequest, outcome: Outcome | undefined): void {
  const latest = latestOf(source)
  if (outcome) latest.ended = Math.max(latest.ended, sentAt)
  else if (latest.sent === sentAt) latest.sent = latest.ended
}
