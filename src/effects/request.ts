// What the fallback must know of a request: who started it, and when.
export interface SentRequest {
  source: Element
  starter: 'person' | 'poller' | 'script'
  sentAt: number
  /** The message that its outcome has shown, or left on show. */
  message?: Element
}

let ticks = 0

/** Puts moments in order, which a browser's coarse clock cannot. */
export const now = (): number => ++ticks

const isByPerson = (event: Partial<Event> | undefined): boolean =>
  event instanceof UIEvent || ['submit', 'change', 'input'].includes(`${event?.type}`)

export const noteRequest = (source: Element, event: Partial<Event> | undefined, isPoll: boolean): SentRequest => ({
  source,
  starter: isPoll ? 'poller' : isByPerson(event) ? 'person' : 'script',
  sentAt: now(),
})
