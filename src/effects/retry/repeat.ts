// Sends a failed request again.
import { putBackRefused } from '../fields/reset.js'
import { latestOf, type Origin, type SentRequest } from '../sent-request.js'

const hasLeft = (element: unknown): boolean => (element as Node | null)?.isConnected === false

/** Whether it is still the last word of a source that could send it. */
export const isRepeatable = ({ source, needs, sentAt }: SentRequest): boolean =>
  ![source, ...needs].some(hasLeft) && latestOf(source).ended <= sentAt

/** For a request that is kept, so that it does not keep what has left the page. */
export function forgetWhatHasLeft(request: SentRequest): void {
  if (hasLeft(request.event?.target)) request.event = undefined
  for (const part of request.fields.keys()) if (hasLeft(part)) request.fields.delete(part)
  request.refused = request.refused?.filter((field) => !hasLeft(field))
}

export async function repeat(request: SentRequest, origin: Origin): Promise<void> {
  const isOnItsWay = request.isBeingRepeated || latestOf(request.source).sent > request.sentAt
  if (isOnItsWay || !isRepeatable(request)) return
  request.isBeingRepeated = true
  // Called from the fallback event, htmx has yet to finish with the request that failed.
  await Promise.resolve()
  putBackRefused(request)
  try {
    await request.send(request.event, origin)
  } catch {
    // htmx 1.9 and 2 reject after a failed connection, which takes its usual way to the page.
  }
  request.isBeingRepeated = false
}
