// Sends a failed request again.
import { hasLeftPage } from '../../lookup/tree.js'
import { putBackRefused, takeBack } from '../fields/reset.js'
import type { Origin } from '../requests/origin.js'
import { follow, runChecks } from '../page-changes.js'
import type { SentRequest } from '../requests/sent-request.js'
import { isSameRequest } from './same-request.js'

/** For a check that keeps a request: whether to keep it longer. The request lets go of what has left the page. */
export function staysOnOffer(request: SentRequest): boolean {
  const { event, states, refused } = request
  if (hasLeftPage(event?.target)) request.event = undefined
  request.carried = []
  for (const element of [...states.keys(), ...refused]) {
    follow(element)
    if (hasLeftPage(element)) for (const kept of [states, refused]) kept.delete(element)
  }
  return isSameRequest(request)
}

const isOvertaken = ({ job, sentAt }: SentRequest): boolean => job.sent > sentAt

export const isRetryUnderWay = (request: SentRequest): boolean =>
  !!(request.isBeingRetried || (isOvertaken(request) && request.job.isRetry))

/** It waits for `turn`. Even without one it waits a moment, since htmx may have yet to finish with the failure. */
export async function repeat(request: SentRequest, origin: Origin, turn?: Promise<void>): Promise<void> {
  function prepare(): boolean {
    const maySend = !isOvertaken(request) && isSameRequest(request)
    if (maySend) putBackRefused(request)
    return maySend
  }

  if (request.isBeingRetried) return
  request.isBeingRetried = true
  request.retriedAt = origin.actedAt
  runChecks()
  await turn
  try {
    if (prepare()) await request.send(request, { origin: { ...origin, isRetry: true }, prepare })
  } catch {
    // htmx 1.9 and 2 reject after a failed connection, which takes its usual way to the page.
  }
  // A confirmation or a validation may have stopped it, and then the server still has the old state.
  if (!isOvertaken(request)) for (const field of request.refused) takeBack(field, request)
  request.isBeingRetried = false
  runChecks()
}
