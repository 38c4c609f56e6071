/** The GETs or the writes of one sender. Once a later one has ended, an earlier one cannot be retried. */
export class Job {
  /** The `sentAt` of its latest request, and of the latest one that has had an outcome. */
  private sent = 0
  private ended = 0
  private isRetry = false

  markSent(sentAt: number, isRetry: boolean): void {
    this.sent = sentAt
    this.isRetry = isRetry
  }

  markEnded(sentAt: number): void {
    this.ended = Math.max(this.ended, sentAt)
  }

  /** An aborted request counts as never sent. */
  markAborted(sentAt: number): void {
    if (this.sent === sentAt) this.sent = this.ended
  }

  hasSentAfter(sentAt: number): boolean {
    return this.sent > sentAt
  }

  hasEndedAfter(sentAt: number): boolean {
    return this.ended > sentAt
  }

  get isRetrying(): boolean {
    return this.isRetry && this.sent > this.ended
  }
}
