import type { RequestBasics, SentRequest } from './sent-request.js'

/**
 * The source. An `htmx.ajax` without one has the body, so the element that the user acted on stands in. What a drop
 * lands on says nothing about its card.
 */
export function standInFor({ source, origin }: RequestBasics): Element | undefined {
  if (source !== document.body) return source
  return origin.isDrop ? undefined : origin.actedOn?.deref()
}

/** The element that the user would press to send the request again: the submit button, or else the source. */
export const sentWith = (request: SentRequest): Element | undefined => request.submitter?.() ?? standInFor(request)
