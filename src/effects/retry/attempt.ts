// One retry, from the moment that it is asked for until it has a result.
import { isError } from '../../lookup/outcome.js'
import { putBack, undoPutBack } from '../fields/put-back.js'
import { reviewFields } from '../fields/review.js'
import { hasDisabledSentField } from '../fields/shape.js'
import { runChecks } from '../page-changes.js'
import { whenEnded } from '../requests/ending.js'
import type { Retry, SentRequest } from '../requests/sent-request.js'
import { entriesOf, withEntries, type Entry } from '../requests/values.js'
import { writeOf } from '../requests/write.js'
import { chooseValues, mergeEntries, type TakesCurrent } from './first-values.js'
import { canRetry } from './offer.js'
import { withdrawRetry } from './withdrawn.js'

/** With `skipped`, the request could not be repeated. */
export type RetryResult = 'succeeded' | 'failed' | 'skipped'

export const hasBeenResent = ({ job, sentAt }: SentRequest): boolean => job.hasSentAfter(sentAt)

export class Attempt implements Retry {
  sendsFirstValues = false
  /** Whether htmx got as far as building the request. */
  isBuilt = false
  private takesCurrent?: TakesCurrent
  private isAllowed = false

  constructor(
    readonly original: SentRequest,
    private readonly isByScript: boolean,
    private readonly onResult: (result: RetryResult) => void,
  ) {}

  prepare(): boolean {
    const maySend = !hasBeenResent(this.original) && canRetry(this.original)
    if (maySend) putBack(this.original)
    return maySend
  }

  amend(method: string, url: string, values: unknown): unknown {
    const { original, isByScript } = this
    const { write, fields } = original
    this.isAllowed = !write && method === 'GET'
    if (!write) return values
    const review = reviewFields(original)
    const circumstances = { ...review, isByScript, fieldNames: fields.names }
    this.takesCurrent = chooseValues(write, writeOf(method, url, values), circumstances)
    this.isAllowed = !!this.takesCurrent && (review.isLastActionAnEdit || !hasDisabledSentField(original))
    this.sendsFirstValues = this.isAllowed && !review.isEdited
    return this.withFirst(write.entries, values)
  }

  restore(first: unknown, now: unknown): unknown {
    return this.withFirst(entriesOf(first), now)
  }

  approve(request: SentRequest): boolean {
    this.isBuilt = true
    if (!this.isAllowed) this.refuse()
    else whenEnded(request, (outcome) => this.onResult(outcome && !isError(outcome) ? 'succeeded' : 'failed'))
    return this.isAllowed
  }

  refuse(): void {
    withdrawRetry(this.original)
    undoPutBack(this.original)
    this.onResult('skipped')
    runChecks(this.original.source)
  }

  private withFirst(first: Entry[], values: unknown): unknown {
    if (!this.sendsFirstValues) return values
    return withEntries(values, mergeEntries(first, entriesOf(values), this.takesCurrent!))
  }
}
