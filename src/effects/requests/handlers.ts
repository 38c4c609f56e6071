// Tells an event that the page's own code fires on behalf of a request from one that a widget fires for the user.
import type { SentRequest } from './sent-request.js'

/** The requests whose handlers and rules are at work: as a write leaves, and from an outcome to the request's end. */
export const beingHandled = new Set<SentRequest>()

let isActingForRetry = false

/** The events that `act` fires, such as a click on Save, are not the user's. */
export function onBehalfOfRetry(act: () => void): void {
  isActingForRetry = true
  act()
  isActingForRetry = false
}

export const isFiredByPage = ({ isTrusted }: Event): boolean =>
  isActingForRetry || (!isTrusted && [...beingHandled].some(({ write }) => write))
