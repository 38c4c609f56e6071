// Sends several failed requests again: the writes one at a time, oldest first, and then the GETs.
import type { SentRequest } from '../requests/sent-request.js'
import { repeat } from './repeat.js'

/** A later write may depend on one of the user's, as a checkout does on a changed quantity. */
const blocksLaterRequests = ({ write, origin }: SentRequest): boolean =>
  !!write && (origin.cause === 'user' || origin.purpose === 'edit')

/** `unresolved` is asked again before each request, because an earlier retry may have resolved a later failure. */
export function repeatAll(unresolved: () => SentRequest[], afterEach?: () => void): void {
  function inTurn(requests: SentRequest[], then?: () => void): void {
    const remaining = new Set(unresolved())
    const [next, ...rest] = requests.filter((request) => remaining.has(request))
    if (!next) return then?.()
    repeat(next, (result) => {
      afterEach?.()
      if (result !== 'failed' || !blocksLaterRequests(next)) inTurn(rest, then)
    })
  }

  const requests = unresolved().sort((one, other) => one.firstSentAt - other.firstSentAt)
  const writes = requests.filter(({ write }) => write)
  const gets = requests.filter(({ write }) => !write)
  inTurn(writes, () => {
    // htmx queues only one request for an element, and calls of `htmx.ajax` may share theirs.
    for (const source of new Set(gets.map((get) => get.source))) inTurn(gets.filter((get) => get.source === source))
  })
}
